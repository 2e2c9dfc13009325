// One contender in a process of its own, so that none pays for another's garbage or async hooks.
import { createServer } from "node:http";
import type { AddressInfo } from "node:net";
import { type Pages, rows } from "./rows.ts";

export type Task =
  | { do: "render"; page: keyof Pages }
  | { do: "time"; page: keyof Pages; count: number }
  | { do: "serve"; page: keyof Pages }
  | { do: "weigh" };

const { pages } = (await import(`./dist/${process.argv[2]}/page.js`)) as { pages: Pages };

/** Milliseconds for a page. It is encoded too, or a string that is still in pieces would count as done. */
async function time(page: keyof Pages, count: number): Promise<number> {
  const start = performance.now();
  for (let left = count; left--;) Buffer.from(await pages[page](rows));
  return (performance.now() - start) / count;
}

function serve(page: keyof Pages): Promise<number> {
  const server = createServer(async (_, response) => response.end(await pages[page](rows)));
  return new Promise((resolve) =>
    server.listen(0, "127.0.0.1", () => resolve((server.address() as AddressInfo).port)),
  );
}

async function perform(task: Task): Promise<unknown> {
  if (task.do === "render") return pages[task.page](rows);
  if (task.do === "time") return time(task.page, task.count);
  if (task.do === "serve") return serve(task.page);
  gc!();
  return process.memoryUsage().heapUsed;
}

process.on("message", async (task: Task) => process.send!(await perform(task)));
process.send!("ready");
