// Playwright drives only its own build of WebKit, so a released one is driven through the WebDriver protocol.
import { type ChildProcess, spawn } from "node:child_process";
import { once } from "node:events";
import { mkdtempSync, renameSync, rmSync, writeFileSync } from "node:fs";
import { type AddressInfo, createServer } from "node:net";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { setTimeout } from "node:timers/promises";
import { findFaketime, findMiniBrowser } from "./install.ts";

/** For the start, and for each command. */
const TIMEOUT_MS = 60_000;
const POLL_MS = 50;

const SETTINGS = {
  // There is no accessibility bus to wait for.
  NO_AT_BRIDGE: "1",
  FAKETIME_NO_CACHE: "1",
  FAKETIME_DONT_FAKE_MONOTONIC: "1",
  NO_FAKE_STAT: "1",
};

async function freePort(): Promise<number> {
  const server = createServer().listen(0, "127.0.0.1");
  await once(server, "listening");
  const { port } = server.address() as AddressInfo;
  await once(server.close(), "close");
  return port;
}

async function request<T>(method: string, url: string, body?: object): Promise<T> {
  const signal = AbortSignal.timeout(TIMEOUT_MS);
  const response = await fetch(url, {
    signal,
    method,
    body: method === "POST" ? JSON.stringify(body ?? {}) : null,
  });
  const { value } = (await response.json()) as { value: T & { error: string; message: string } };
  if (!response.ok) throw new Error(`WebDriver, ${method} ${url}: ${value.error}. ${value.message}`);
  return value;
}

/** One WebKit on a display of its own, so that it always has the focus, and with storage that goes with it. */
export class WebKitSession {
  private home = mkdtempSync(join(tmpdir(), "oriel-webkit-"));
  private driver: ChildProcess | undefined;
  private output = "";
  private url = "";
  private clockFile = join(this.home, "clock");
  private secondsAhead = 0;

  static async start(): Promise<WebKitSession> {
    const session = new WebKitSession();
    try {
      await session.open(await session.startDriver());
    } catch (cause) {
      session.kill();
      throw new Error(`WebKit did not start.\n${session.output}`, { cause });
    }
    return session;
  }

  /** Sends a command of this session. `path` is as the WebDriver standard has it after the session's id. */
  send<T = unknown>(method: "GET" | "POST" | "DELETE", path: string, body?: object): Promise<T> {
    return request(method, this.url + path, body);
  }

  /** Puts the browser's time of day forward. Timers and `performance.now()` go on as they were. */
  advanceClock(seconds: number): void {
    this.secondsAhead += seconds;
    // In one step, since the browser may read the file at any moment.
    writeFileSync(`${this.clockFile}.next`, `+${this.secondsAhead}`);
    renameSync(`${this.clockFile}.next`, this.clockFile);
  }

  async close(): Promise<void> {
    try {
      await this.send("DELETE", "");
    } finally {
      this.kill();
    }
  }

  private kill = (): void => {
    process.off("exit", this.kill);
    // The whole group: the display, the driver and the browser's processes.
    if (this.driver?.pid && this.driver.exitCode === null) process.kill(-this.driver.pid);
    rmSync(this.home, { recursive: true, force: true, maxRetries: 5 });
  };

  private async startDriver(): Promise<string> {
    const port = await freePort();
    const folders = { XDG_CACHE_HOME: this.home, XDG_DATA_HOME: this.home, TMPDIR: this.home };
    // Two that start at once would both take the first free number.
    const display = ["--auto-servernum", `--server-num=${port}`, "--server-args=-screen 0 1280x1024x24"];
    this.advanceClock(0);
    const clock = ["env", `LD_PRELOAD=${findFaketime()}`, `FAKETIME_TIMESTAMP_FILE=${this.clockFile}`];
    const program = ["WebKitWebDriver", "--host=127.0.0.1", `--port=${port}`];
    const driver = spawn("xvfb-run", [...display, ...clock, ...program], {
      env: { ...process.env, ...SETTINGS, ...folders },
      detached: true,
    });
    this.driver = driver;
    process.on("exit", this.kill);
    for (const stream of [driver.stdout, driver.stderr]) stream.on("data", (text) => (this.output += text));
    await once(driver, "spawn");

    const origin = `http://127.0.0.1:${port}`;
    for (let waited = 0; waited < TIMEOUT_MS && driver.exitCode === null; waited += POLL_MS) {
      if (await request("GET", `${origin}/status`).catch(() => undefined)) return origin;
      await setTimeout(POLL_MS);
    }
    throw new Error("The driver does not answer.");
  }

  private async open(origin: string): Promise<void> {
    const browserOptions = { binary: findMiniBrowser(), args: ["--automation"] };
    const capabilities = { alwaysMatch: { "webkitgtk:browserOptions": browserOptions } };
    const { sessionId } = await request<{ sessionId: string }>("POST", `${origin}/session`, { capabilities });
    this.url = `${origin}/session/${sessionId}`;
    await this.send("POST", "/window/rect", { width: 1280, height: 1024 });
  }
}
