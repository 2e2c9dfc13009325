import { notes } from "./notes.controller.ts";

void notes.find({ params: { id: "worker" } }).then((note) => postMessage(note.id));
