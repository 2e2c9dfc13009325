import { buildPackage } from "./package/build-package.ts";

await buildPackage();
// npm runs scripts in the checkout, but the folder is named from where the user stands.
process.chdir(process.env.INIT_CWD ?? ".");
await import("../framework/cli/bin.ts");
