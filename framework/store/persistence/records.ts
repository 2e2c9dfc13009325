import { fault } from "../../diagnostics/report.ts";
import { apply } from "../edits/apply.ts";
import { isPlace, isRecordKey, type Operation, type Path, type Target } from "../edits/operation.ts";
import { isData } from "../values.ts";

// The storage format: docs/storage-format.md. Every later release must read these records as this one does.

export const FORMAT = 1;

/** The format of an edit that has a step or an operation which format 1 lacks. */
const EXTENDED_FORMAT = 1.1;

const KINDS = ["set", "delete", "order", "list", "move"];
const EXTENDED_KINDS = [...KINDS, "ensure", "within", "forget"];

/** How many writers a snapshot remembers. Part of the format, since every tab must forget alike. */
const MAX_WRITERS = 256;

interface Header {
  /** The record's place in the log. The database gives it. */
  key?: number;
  format: number;
  store: string;
  /** The app's version of this store's state. */
  version: number;
  /** Changes when the store is cleared or restored. An edit from another epoch is void. */
  epoch: string;
  /** Roughly the bytes that the record adds or frees. It decides when to compact. */
  size: number;
}

export interface Snapshot extends Header, Target {
  /** The paths of the defaults that this state has been offered. */
  defaults: Set<string>;
  /** The number of each writer's last edit in this state, with the most recent writer last. */
  writers: Map<string, number>;
}

/** `writer` and `number` together are the edit's id. */
export interface Edit extends Header {
  writer: string;
  number: number;
  operations: Operation[];
}

export type LogRecord = Snapshot | Edit;

function stepsOf(operation: Operation): Path {
  if (operation[0] === "move") return [...operation[1], ...operation[2]];
  if (operation[0] !== "list") return operation[1];
  const inRuns = operation[3].flatMap(([before, entries]) => (before ? [before, ...entries] : entries));
  return [...operation[1], ...operation[2], ...inRuns];
}

/** The earliest format that has all of `operations`, so that older tabs are shut out only where they must be. */
export function formatOf(operations: Operation[]): number {
  const isExtended = (operation: Operation): boolean =>
    !KINDS.includes(operation[0]) || stepsOf(operation).some((step) => isPlace(step) || isRecordKey(step));
  return operations.some(isExtended) ? EXTENDED_FORMAT : FORMAT;
}

/** Throws if a later release, of the app or of Oriel, wrote `record`. */
export function refuseNewer(
  record: Pick<Header, "format" | "version">,
  store: string,
  version: number,
): void {
  if (record.format > EXTENDED_FORMAT)
    throw fault("newer-data", store, "format", record.format, EXTENDED_FORMAT);
  if (record.version > version) throw fault("newer-data", store, "version", record.version, version);
}

/** Whether `record` has the shape of this format. It may throw in place of giving false. */
export function isSound(record: LogRecord): boolean {
  if (!(record.version >= 0 && record.size >= 0 && typeof record.epoch === "string")) return false;
  if ("state" in record) {
    const { format, state, moves, rewrites = [], defaults, writers } = record;
    return (
      format === FORMAT &&
      isData(state) &&
      Array.isArray(moves) &&
      Array.isArray(rewrites) &&
      defaults instanceof Set &&
      writers instanceof Map
    );
  }
  if (record.format !== FORMAT && record.format !== EXTENDED_FORMAT) return false;
  const kinds = record.format === FORMAT ? KINDS : EXTENDED_KINDS;
  return (
    record.number > 0 &&
    record.operations.every(([kind, path]) => kinds.includes(kind) && Array.isArray(path))
  );
}

/** Takes the next record of the log. Returns the snapshot that follows, which may be `folded`, changed. */
export function fold(folded: Snapshot | undefined, record: LogRecord): Snapshot {
  try {
    if (!isSound(record)) throw new TypeError();
    if ("state" in record) return record;
    const { version, epoch, writers } = folded!;
    const { writer, number } = record;
    // A writer's edits count once each and in order, so sending one again is always safe.
    if (record.version === version && record.epoch === epoch && number === (writers.get(writer) ?? 0) + 1) {
      for (const operation of record.operations) apply(folded!, operation);
      writers.delete(writer);
      writers.set(writer, number);
      if (writers.size > MAX_WRITERS) writers.delete(writers.keys().next().value!);
    }
    return folded!;
  } catch (cause) {
    throw Object.assign(fault("damaged-record", record.store, record.key), { cause });
  }
}
