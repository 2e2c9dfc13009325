import { boot } from "oriel";
import { App } from "./app.bio";

await boot(App);

if (location.hash === "#worker") {
  const worker = new Worker(new URL("worker.ts", import.meta.url), { type: "module" });
  worker.onmessage = ({ data }) => (document.title = data);
}
