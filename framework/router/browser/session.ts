// What must outlive a reload. Storage may be full or forbidden, which costs only these comforts.

export function recall<T>(name: string): T | undefined {
  try {
    return JSON.parse(sessionStorage[`oriel:${name}`]) as T;
  } catch {
    return undefined;
  }
}

/** Says whether it was kept. */
export function remember(name: string, value: unknown): boolean {
  try {
    sessionStorage[`oriel:${name}`] = JSON.stringify(value);
    return true;
  } catch {
    return false;
  }
}
