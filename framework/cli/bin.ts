#!/usr/bin/env node
import { main } from "./main.ts";

try {
  console.log(main(process.argv.slice(2), process.cwd()));
} catch (error) {
  console.error((error as Error).message);
  process.exitCode = 1;
}
