import { onCleanup, resource, signal } from "oriel";
import { persist, store } from "oriel/store";
import { expect, mount, settled, test } from "oriel/testing";
import { onTestFinished, vi } from "vitest";

const delay = (value) => new Promise((resolve) => setTimeout(resolve, 30, value));

test("a mounted view is in the document until the test ends", () => {
  const log = [];
  // These run last in, first out.
  onTestFinished(() => expect([log, target.isConnected]).toEqual([["cleaned up"], false]));
  function Greeting() {
    onCleanup(() => log.push("cleaned up"));
    return <p>Hello</p>;
  }
  const target = mount(() => <Greeting />);
  expect([log, target.isConnected, target.innerHTML]).toEqual([[], true, "<p>Hello</p>"]);
});

test("`settled` waits for work that other work starts, and for a restart", async () => {
  const id = signal(1);
  function Details({ name }) {
    const details = resource(async () => await delay(`${name}!`));
    return <i>{details.value}</i>;
  }
  async function User() {
    const name = await delay(`user ${id.value}`);
    return <Details name={name} />;
  }
  const target = mount(() => <User />);
  await settled();
  expect(target.textContent).toBe("user 1!");
  id.value = 2;
  await settled();
  expect(target.textContent).toBe("user 2!");
});

test("`settled` fails for work that never ends, also under fake timers", async () => {
  vi.useFakeTimers();
  onTestFinished(() => void vi.useRealTimers());
  const Stuck = async () => <p>{await new Promise(() => {})}</p>;
  const target = mount(() => <Stuck />);
  await expect(settled({ timeout: 20 })).rejects.toMatchObject({ code: "not-settled" });
  target.dispose();
  await settled({ timeout: 20 });
});

const visits = store("visits", { state: { count: 0 }, actions: { add: (state) => void state.count++ } });
const saved = persist(visits, { version: 1, database: `testing ${Math.random()}` });

test.for([1, 2, 3])("test %i starts with fresh stores", async () => {
  await saved.ready;
  expect(visits.count).toBe(0);
  visits.add();
  await saved.flush();
  expect(visits.count).toBe(1);
});
