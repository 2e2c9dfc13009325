import { reactive } from "oriel";
import { store } from "oriel/store";
import { describe, expect, test } from "vitest";
import { create, ids } from "./simulated-tabs.test.helper.ts";

const defaults = () => ({ items: [{ id: "demo" }] });

/** Each gives a tab whose actions will be run again, on a state that holds just the default item. */
const moments = {
  "before loading": async (site) => site.open(),
  "during clear()": async (site) => {
    const tab = await site.load();
    void tab.saved.clear();
    return tab;
  },
};

describe.each(Object.entries(moments))("an action %s", (_, begin) => {
  async function stored(act) {
    const site = create(defaults());
    await site.load();
    const tab = await begin(site);
    act(tab);
    await tab.saved.flush();
    expect((await site.load()).state()).toEqual(tab.state());
    return tab;
  }

  test("may fill in its argument", async () => {
    const place = (s, item) => ((item.at = s.items.length), item.tags.push("new"), s.items.push(item));
    const tab = await stored(({ run }) => run(place, { id: "a", tags: [] }));
    expect(tab.store.items[1]).toEqual({ id: "a", at: 1, tags: ["new"] });
  });

  test("may use up its argument", async () => {
    const tab = await stored(({ run }) => run((s, queue) => s.items.push(...queue.splice(0)), [{ id: "a" }]));
    expect(ids(tab)).toBe("demoa");
  });

  test("may read an iterator, also a part of an endless one", async () => {
    function* counter() {
      for (let n = 0; ; n++) yield n;
    }
    const place = (s, items, numbers) => {
      for (const item of items) s.items.push(Object.assign(item, { n: item.n + numbers.next().value }));
    };
    const items = new Set(["a", "b"].map((id) => ({ id, n: 10 })));
    const tab = await stored(({ run }) => run(place, items.values(), counter()));
    expect(tab.store.items.map(({ n }) => n)).toEqual([undefined, 10, 11]);
  });

  test.each([FormData, URLSearchParams])("may take a field out of a %o", async (Fields) => {
    const fields = new Fields();
    fields.set("id", "a");
    const take = (s, given) => (s.items.push({ id: given.get("id") }), given.delete("id"));
    expect(ids(await stored(({ run }) => run(take, fields)))).toBe("demoa");
  });

  test("may change a Date, a Map or a reactive value that it is given", async () => {
    const change = (s, due, counts, form) => {
      due.setTime(due.getTime() + 1);
      counts.set("n", counts.get("n") + 1);
      form.n++;
      s.items.push({ due, n: counts.get("n"), form });
    };
    const tab = await stored(({ run }) => run(change, new Date(0), new Map([["n", 0]]), reactive({ n: 0 })));
    expect(tab.store.items[1]).toEqual({ due: new Date(1), n: 1, form: { n: 1 } });
  });

  test("is not affected by what its caller does to the argument afterwards", async () => {
    const form = {};
    const tab = await stored(({ run }) => {
      for (form.id of "ab") run((s, given) => s.items.push({ ...given }), form);
    });
    expect(ids(tab)).toBe("demoab");
  });

  test("finds an item of the state that it is given", async () => {
    const drop = (s, item) => s.items.splice(s.items.indexOf(item), 1);
    const tab = await stored(({ run, store }) => {
      for (const id of "abc") run((s, item) => s.items.push(item), { id });
      run(drop, store.items[1]);
      run(drop, store.items[0]);
    });
    expect(ids(tab)).toBe("bc");
  });

  test("is given the very object if that is as it was", async () => {
    const LAST = { name: "last" };
    const tab = await stored(({ run }) =>
      run((s, where) => where === LAST && s.items.push({ id: "a" }), LAST),
    );
    expect(ids(tab)).toBe("demoa");
  });

  test("may be given another store's draft", async () => {
    const other = store(crypto.randomUUID(), {
      state: { item: { id: "a", n: 0 } },
      actions: { run: (s, f) => void f(s) },
    });
    const tab = await stored(({ run }) =>
      other.run(({ item }) => run((s, given) => (given.n++, s.items.push(given)), item)),
    );
    expect([tab.store.items[1], other.item.n]).toEqual([{ id: "a", n: 1 }, 1]);
  });
});
