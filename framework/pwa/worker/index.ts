export { cacheName } from "./scope.ts";
export { startWorker } from "./start-worker.ts";
