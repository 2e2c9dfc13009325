// The first six bits mean what alien-signals takes them to mean. Only it uses 8.

/** Passes a change on to its subscribers, and is asked through `update` whether its value really changed. */
export const MUTABLE = 1;
/** Wants `notify` when something it read may have changed. Cleared while it waits in the queue. */
export const WATCHING = 2;
/** Its function is on the stack. */
export const RUNNING = 4;
/** Something it read has changed. */
export const DIRTY = 16;
/** Something it read may have changed. */
export const PENDING = 32;
export const DISPOSED = 64;
