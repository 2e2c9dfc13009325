// Development only: all that the inspector hears from the other layers. Each call stands behind `if (__DEV__)`.

export interface RecordedBody {
  /** With the body's block, or with nothing if it has thrown. */
  leave(block: unknown): void;
}

export interface Recorder {
  /** An owner has been given its parent. */
  ownerMade(owner: object): void;
  /** A body is about to run. */
  bodyEntered(body: object, props: unknown): RecordedBody | undefined;
  /** A gate lasts as long as the current owner. It is pending while `waitsFor` names something. */
  gateMade(name: string, waitsFor: () => string[]): void;
  storeMade(core: object): void;
  /** A router lasts as long as the current owner. */
  routerMade(router: object): void;
}

/** It has a recorder only on a page of the development server. */
export const inspection: { recorder?: Recorder } = {};
