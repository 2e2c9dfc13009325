/** What a browser's tab remembers through a reload. */
export interface Preferences {
  isOpen: boolean;
  tab: string;
  isOnLeft: boolean;
  isFlashing: boolean;
}

const KEY = "oriel:inspector";
const DEFAULTS: Preferences = { isOpen: false, tab: "Components", isOnLeft: false, isFlashing: false };

export function loadPreferences(): Preferences {
  try {
    return { ...DEFAULTS, ...JSON.parse(sessionStorage.getItem(KEY) ?? "{}") };
  } catch {
    return DEFAULTS;
  }
}

export function savePreferences(changed: Partial<Preferences>): void {
  try {
    sessionStorage.setItem(KEY, JSON.stringify({ ...loadPreferences(), ...changed }));
  } catch {
    // Storage is blocked or full, so the next page starts with the defaults.
  }
}
