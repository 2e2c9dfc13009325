import type { Section } from "./entry.ts";

export const cli = {
  "bad-command": {
    problem: "{what}.",
    fix: "Write `oriel new <folder>`, with quotes around a name that has spaces.",
  },
  "folder-not-empty": {
    problem: "{folder} already holds {names}, so nothing was written.",
    fix: "Choose a new or empty folder.",
  },
  "cannot-create-app": {
    problem: "The app could not be written to {folder}: {cause}.",
    fix: "Choose a folder that you can write to.",
  },
  "bad-folder-name": {
    problem: 'The path {folder} has a "{sign}" in it, which npm and Vite take for part of a URL.',
    fix: "Choose a path without one.",
  },
} satisfies Section;
