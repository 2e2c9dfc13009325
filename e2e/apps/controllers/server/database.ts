export const password = "SERVER_ONLY password";
export const events: string[] = [];

const held = new Map<string, () => void>();
export const release = (name: string): void => held.get(name)!();

/** Waits to be released, by a request or by the signal that stops the server. */
export function hold(name: string, signal: AbortSignal): Promise<string> {
  events.push(`${name} began`);
  return new Promise((resolve, reject) => {
    held.set(name, () => resolve("Released"));
    if (name === "until-stopped") process.once("SIGUSR2", () => release(name));
    signal.addEventListener("abort", () => {
      events.push(`${name} aborted`);
      reject(signal.reason);
    });
  });
}
