import { computed, consume, createContext, flush, onMount, provide, reactive, signal } from "oriel";
import { describe, expect, test } from "vitest";
import {
  inDevelopment,
  mount,
  operations,
  set,
  watchErrors,
  watchWarnings,
} from "../../test-support/views.ts";

describe("names", () => {
  test("a type or an interface may stand in a body, a branch and a row", () => {
    const n = signal(1);
    function Plain({ n }) {
      type Count = number;
      return <i>{n as Count}</i>;
    }
    function Typed({ n }) {
      interface Box {
        n: number;
      }
      const box: Box = { n };
      if (box.n > 5) {
        type Nothing = null;
        return null as Nothing;
      }
      return [box.n].map((item) => {
        type Item = number;
        return <Plain n={item as Item} />;
      });
    }
    const root = mount(() => <Typed n={n.value} />);
    set(n, 2);
    expect(root.textContent).toBe("2");
  });

  test("a default sees the outer name that the body shadows", () => {
    const size = 3;
    function Plain({ width = size }) {
      const size = computed(() => width * 2);
      return <>{size}</>;
    }
    function Derived({ width = size }) {
      const size = width * 3;
      return <>{size}</>;
    }
    const root = mount(() => (
      <p>
        <Plain /> <Derived />{" "}
        {[{}].map(({ width = size }) => {
          const size = width * 5;
          return <>{size}</>;
        })}
      </p>
    ));
    expect(root.textContent).toBe("6 9 15");
  });

  test("a prop that is destructured in the body is found where `props` means something else", () => {
    function Shadowed(props) {
      const { unit } = props;
      return <p>{[{ n: 1 }].map((props) => props.n + unit)}</p>;
    }
    expect(mount(() => <Shadowed unit="px" />).textContent).toBe("1px");
  });

  test("a let that a handler changes is named in development, once a view is left with its old value", () => {
    const [tick, warnings] = [signal(0), watchWarnings()];
    function Counter({ ticks }) {
      let count = 0;
      return (
        <button onclick={() => (count++, ticks && tick.value++)}>{count + Math.min(tick.value, 0)}</button>
      );
    }
    const [lucky, stuck] = mount(() => [<Counter ticks />, <Counter />]).children;
    lucky.click();
    flush();
    expect([lucky.textContent, warnings.messages]).toEqual(["1", []]);
    stuck.click();
    flush();
    const message = expect.stringMatching(/plain-variable.*`count` at .*javascript-meaning\.test\.tsx:\d+/);
    expect(warnings.messages).toEqual(inDevelopment(message));
  });

  test.each([
    [
      "`names`",
      function Pushed() {
        const names = ["a"];
        return (
          <p onclick={() => names.push("b")}>
            {names.map((name) => (
              <b key={name}>{name}</b>
            ))}
          </p>
        );
      },
    ],
    [
      "`cart.total`",
      function Assigned() {
        const cart = { total: 0 };
        return <p onclick={() => cart.total++}>{cart.total}</p>;
      },
    ],
    [
      "`cart.lines.length`",
      function Nested() {
        const cart = { lines: [] };
        return <p onclick={() => cart.lines.push(1)}>{cart.lines.length}</p>;
      },
    ],
    [
      "`tags`",
      function Spread() {
        const tags = new Set(["a"]);
        return <p onclick={() => tags.add("b")}>{[...tags].join()}</p>;
      },
    ],
  ])("a plain collection that a handler changes is named in development: %s", (name, View) => {
    const warnings = watchWarnings();
    const box = mount(() => <View />);
    expect(warnings.messages).toEqual([]);
    box.firstChild.click();
    flush();
    expect(warnings.messages).toEqual(inDevelopment(expect.stringContaining(`plain-variable] ${name} at `)));
  });

  test("a plain collection gives no warning while all that is shown of it is current", () => {
    const warnings = watchWarnings();
    const Size = ({ of }) => <i>{typeof of}</i>;
    function Log() {
      const [tick, lines] = [signal(0), signal(0)];
      const log = [];
      const state = { title: "Log", clicks: 0, tick };
      function add() {
        log.push(lines.value++);
        state.clicks++;
        state.tick.value++;
      }
      return (
        <p onclick={add}>
          {state.title} {state.tick.value} {log.slice(0, lines.value).join()} <Size of={log} />
        </p>
      );
    }
    const box = mount(() => <Log />);
    for (const _ of [1, 2]) {
      box.firstChild.click();
      flush();
    }
    expect([box.textContent, warnings.messages]).toEqual(["Log 2 0,1 object", []]);
  });

  test("ref assigns to a plain variable or field, also through a component and for a view that comes back", () => {
    const [shown, seen] = [signal(true), []];
    const Field = ({ ref }) => <textarea ref={ref} />;
    function Form() {
      // oxlint-disable-next-line no-unassigned-vars
      let input;
      // oxlint-disable-next-line prefer-const
      let area = null;
      const parts = {};
      onMount(() => void seen.push(input.localName, area.localName, parts.rule.localName));
      return (
        <p onclick={() => seen.push(input.isConnected)}>
          {shown.value && <input ref={input} />}
          <Field ref={area} />
          <br ref={parts.rule} />
        </p>
      );
    }
    const root = mount(() => <Form />);
    set(shown, false);
    set(shown, true);
    root.firstChild.click();
    expect(seen).toEqual(["input", "textarea", "br", true]);
  });
});

describe("JSX reads a variable as it was where the JSX stands", () => {
  test("in a loop of a body or of a helper, while a handler sees its last value", () => {
    const [picked, seen] = [signal(1), []];
    const Day = ({ children }) => <u>{children}</u>;
    function days(last) {
      const cells = [];
      let day = 1;
      while (day <= last) {
        cells.push(<i onclick={() => seen.push(day)}>{picked.value === day ? <Day>{day}!</Day> : day}</i>);
        day++;
      }
      return cells;
    }
    function Week() {
      const cells = [];
      // oxlint-disable-next-line no-var
      for (var day = 1; day <= 2; day++) cells.push(<b>{picked.value === day ? "*" : day}</b>);
      return <p>{[cells, days(3)]}</p>;
    }
    const root = mount(() => <Week />);
    set(picked, 2);
    root.querySelector("i").click();
    expect([root.textContent, seen]).toEqual(["1*12!3", [4]]);
  });

  test("also an object that is changed afterwards, and a variable that a function reads", () => {
    const picked = signal(1);
    function Month() {
      const cells = [];
      const date = new Date(2026, 0, 1);
      let column = 0;
      const label = () => `c${column}`;
      while (date.getDate() < 3) {
        cells.push(
          <i>
            {picked.value === date.getDate() ? "*" : date.getDate()}
            {label() + picked.value}
          </i>,
        );
        date.setDate(date.getDate() + 1);
        column++;
      }
      return <p>{cells}</p>;
    }
    const root = mount(() => <Month />);
    expect([operations(root, () => (picked.value = 2)).added, root.textContent]).toEqual([0, "1c02*c12"]);
  });

  test("but reactive state that is changed afterwards is followed", () => {
    const list = reactive([]);
    function Late() {
      const view = <p>{list.length}</p>;
      list.push(1);
      return view;
    }
    const root = mount(() => <Late />);
    list.push(2);
    flush();
    expect(root.textContent).toBe("2");
  });

  test("and before a finally changes it", () => {
    const tick = signal(0);
    let depth = 0;
    function Nested() {
      depth++;
      try {
        return <i>{depth + tick.value}</i>;
      } finally {
        depth--;
      }
    }
    const root = mount(() => <Nested />);
    set(tick, 10);
    expect(root.textContent).toBe("11");
  });
});

describe("a try", () => {
  test("covers the JSX in it at each change, and keeps its view while nothing throws", () => {
    const [text, errors, warnings] = [signal("{"), watchErrors(), watchWarnings()];
    function Json({ text }) {
      try {
        return (
          <p>
            {JSON.parse(text).map((n) => (
              <input key={n} title={n.toFixed()} />
            ))}
          </p>
        );
      } catch {
        return <i>invalid</i>;
      }
    }
    const root = mount(() => <Json text={text.value} />);
    expect(root.textContent).toBe("invalid");
    set(text, "[1]");
    expect(operations(root, () => (text.value = "[1,2]"))).toMatchObject({ added: 1, removed: 0 });
    set(text, "[1,null]");
    expect([root.textContent, errors, warnings.codes()]).toEqual(["invalid", [], []]);
  });

  test("leaves JSX under a provider its context", () => {
    const [Theme, on] = [createContext("light"), signal(false)];
    const Label = () => <>{consume(Theme)}</>;
    const Dark = ({ children }) => (provide(Theme, "dark"), children);
    function Tried({ on }) {
      try {
        return <Dark>{on ? <Label /> : "-"}</Dark>;
      } catch {
        return null;
      }
    }
    const root = mount(() => <Tried on={on.value} />);
    set(on, true);
    expect(root.textContent).toBe("dark");
  });

  test("that an update gets past is named in development", () => {
    const [user, errors, warnings] = [signal({ name: "a" }), watchErrors(), watchWarnings()];
    const Name = ({ user }) => <b>{user.name}</b>;
    function Tried({ user }) {
      try {
        return <Name user={user} />;
      } catch {
        return "none";
      }
    }
    mount(() => <Tried user={user.value} />);
    set(user, null);
    const message = expect.stringMatching(/try-escaped.*javascript-meaning\.test\.tsx:\d+/);
    expect([errors.length, warnings.messages]).toEqual([1, inDevelopment(message)]);
  });
});
