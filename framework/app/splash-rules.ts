/** Whether a node in the app's target is visible content, which the app replaces. Scripts and styles stay. */
export const isSplash = (nodeName: string): boolean =>
  !/^(script|style|link|template|noscript)$/i.test(nodeName);
