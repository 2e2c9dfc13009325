import { fault } from "../../diagnostics/report.ts";
import { type Data, isData } from "../values.ts";
import { addDefaults, forgetDropped, pathsOf } from "./defaults.ts";
import { measure } from "./measure.ts";
import { FORMAT, type Snapshot } from "./records.ts";

/** What this release of the app stores. */
export interface Schema {
  store: string;
  version: number;
  migrate?: ((saved: Data, fromVersion: number) => unknown) | undefined;
  /** The initial state, less the keys that are not persisted. */
  defaults: Data;
}

export type Saved = Pick<Snapshot, "version" | "state" | "defaults"> & Partial<Snapshot>;

/** Whether `saved` is of this version, and has been offered all of its defaults. */
export function isCurrent(saved: Snapshot | undefined, schema: Schema): boolean {
  return (
    saved?.version === schema.version &&
    [...pathsOf(schema.defaults)].every((path) => saved.defaults.has(path))
  );
}

/** A snapshot of `saved`, migrated and with the new defaults. With nothing saved, it holds the defaults. */
export function upgrade(saved: Saved | undefined, schema: Schema, epoch = saved?.epoch ?? ""): Snapshot {
  const { store, version, migrate } = schema;
  const defaults = new Set(saved?.defaults);
  let state = saved?.state ?? {};
  let trail = { moves: saved?.moves ?? [], rewrites: saved?.rewrites ?? [] };
  if (saved && saved.version < version) {
    try {
      const migrated = migrate ? migrate(structuredClone(state), saved.version) : state;
      if (!isData(migrated)) throw fault("invalid-state", store);
      state = { ...schema.defaults, ...migrated };
      trail = { moves: [], rewrites: [] };
      forgetDropped(defaults, saved.state, state);
    } catch (cause) {
      throw Object.assign(fault("migration-failed", store, saved.version, cause), { cause });
    }
  }
  state = addDefaults(state, schema.defaults, defaults);
  const writers = new Map(saved?.writers);
  return {
    format: FORMAT,
    store,
    version,
    epoch,
    size: measure(state, [store]),
    state,
    defaults,
    writers,
    ...trail,
  };
}
