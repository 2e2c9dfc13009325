import type { CompileError } from "../../compiler/source-file.ts";

/** More would not be read, and each may cost a pass over the rest of the file. */
const MAX_FAULTS = 20;

/** The first fault of a file, whose message also lists the others. */
export interface BioError extends CompileError {
  /** Each fault by itself, in the order of the file. */
  faults: CompileError[];
}

const isFault = (error: unknown): error is CompileError =>
  error instanceof Error && "frame" in error && !("faults" in error);

/** Gathers a file's faults, so that its author hears of them all at once. */
export class Faults {
  found: CompileError[] = [];

  add(fault: CompileError): void {
    if (this.found.push(fault) === MAX_FAULTS) this.throwAny();
  }

  /** Does one part of the work. After a fault in it the other parts go on, and their result is never used. */
  attempt<T>(work: () => T): T | undefined {
    try {
      return work();
    } catch (error) {
      if (!isFault(error)) throw error;
      this.add(error);
      return undefined;
    }
  }

  throwAny(): void {
    // A case is translated for each flag that sends it, and so fails as often.
    const faults = [...new Map(this.found.map((fault) => [fault.message, fault])).values()];
    if (!faults.length) return;
    faults.sort((a, b) => a.loc.line - b.loc.line || a.loc.column - b.loc.column);
    const [{ code, loc, frame }] = faults;
    const error = new Error(faults.map(({ message }) => message).join("\n"));
    throw Object.assign(error, { code, loc, frame, faults }) satisfies BioError;
  }
}
