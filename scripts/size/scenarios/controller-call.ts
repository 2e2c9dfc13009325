import { HttpError } from "oriel/controller";
import { notes } from "./server/notes.controller.ts";

try {
  document.title = (await notes.find({ params: { id: 1 } })).title;
} catch (error) {
  document.title = error instanceof HttpError ? error.message : "Offline";
}
