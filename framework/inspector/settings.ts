/** What the Vite plugin tells the inspector. */
export interface Settings {
  key: string;
  /** The folder that places are relative to. */
  root: string;
  /** The path that the development server is under. */
  base: string;
}
