#!/usr/bin/env node
// An editor that only notes the file, the line and the column that it is given.
import { appendFileSync } from "node:fs";

appendFileSync(new URL("opened.txt", import.meta.url), `${process.argv.slice(2).join(":")}\n`);
