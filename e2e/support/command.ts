import { execFile } from "node:child_process";

/** The environment of a user's shell: without what `npm run`, Playwright and Vite's preview server have set. */
export function userEnvironment(): NodeJS.ProcessEnv {
  const ours =
    /^(npm_(package|lifecycle)_|npm_config_(local_prefix|loglevel)$|NODE_(ENV|OPTIONS)$|FORCE_COLOR$|PW_|TEST_)/;
  return {
    ...Object.fromEntries(Object.entries(process.env).filter(([name]) => !ours.test(name))),
    NO_COLOR: "1",
  };
}

/** Runs a program in a folder and resolves to its output. If it fails, the error holds all that it printed. */
export function command(
  folder: string,
  [program, ...args]: string[],
  env: NodeJS.ProcessEnv = {},
): Promise<string> {
  return new Promise((resolve, reject) => {
    execFile(program!, args, { cwd: folder, env: { ...userEnvironment(), ...env } }, (error, output) => {
      if (error) reject(new Error(`${error.message}\n${output}`));
      else resolve(output);
    });
  });
}
