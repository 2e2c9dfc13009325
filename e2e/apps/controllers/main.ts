import { boot } from "oriel";
import { HttpError } from "oriel/controller";
import App from "./app.tsx";
import { notes } from "./notes.controller.ts";

const inWorker = (): Promise<unknown> =>
  new Promise((resolve) => {
    new Worker(new URL("./worker.ts", import.meta.url), { type: "module" }).onmessage = ({ data }) =>
      resolve(data);
  });

Object.assign(window, { notes, HttpError, inWorker, booted: boot(App).then(() => {}) });
