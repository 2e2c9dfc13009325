import { isFunction } from "../../compiler/analyse/ast.ts";
import { type Code, js, quote } from "../../compiler/code.ts";
import { type Instance, type Receiver, receiverNamed, type Translated } from "./instance.ts";
import { followUpdates } from "./life-cycle.ts";
import type { Member } from "./members.ts";
import { sharedValue, stateType } from "./own-members.ts";
import { DEFAULT } from "./script.ts";
import { readSections } from "./sections.ts";
import type { ThisUse } from "./snippet.ts";
import { copy, standIn } from "./spans.ts";

// Each part is a function of its own, and the store's type is written out from theirs. So a member can name the
// store, and TypeScript needs no annotation to see past that cycle.

const STORE = "oriel/store";

class StoreTranslation {
  private instance: Instance;
  private functions: Code[] = [];
  private types: Code[] = [];
  private groups: Record<"computed" | "actions" | "tasks", Code[]> = { computed: [], actions: [], tasks: [] };
  /** The state that code outside an action assigns to. */
  private assigned = new Set<string>();
  private stateType: string;

  constructor(instance: Instance) {
    this.instance = instance;
    this.stateType = `ReturnType<typeof ${this.partName("")}>`;
  }

  private partName(member: string): string {
    return `$$${this.instance.name}$${member}`;
  }

  /** A `this` with no member after it may reach any of the state. */
  private stateOf({ member }: ThisUse): Member[] {
    const { members } = this.instance;
    const reached = member ? [members.get(member.name)] : [...members.values()];
    return reached.filter((one): one is Member => one?.modifier === "private");
  }

  private noteAssigned(use: ThisUse): void {
    for (const { name } of this.stateOf(use)) this.assigned.add(name.text);
  }

  private inAction: Receiver = (use) => {
    if (!use.member || (use.isInCallback && use.access === "write")) this.noteAssigned(use);
    return receiverNamed(this.stateOf(use).length ? "$$this" : this.instance.name)(use);
  };

  private inTask: Receiver = (use) => {
    const { module, name } = this.instance;
    const [state] = this.stateOf(use);
    // Other objects have such methods too, as an HTTP client has `delete`.
    const isCollection =
      state && /(Map|Set)\b/.test(`${state.typeText} ${state.value && module.textOf(state.value)}`);
    if (state && (use.access === "deep write" || (use.access === "collection call" && isCollection)))
      throw module.file.error(use.start, "bio-deep-write", use.member?.name ?? "…");
    if (!state || use.access !== "write") return receiverNamed(name)(use);
    this.noteAssigned(use);
    return { start: use.start, end: use.end, code: standIn(use, `${module.helper("assigner")}(${name})`) };
  };

  private declareState(members: Member[]): void {
    const { instance } = this;
    const earlier = new Set<string>();
    const inState: Receiver = ({ start, member }) => {
      if (member && earlier.has(member.name))
        return { start, end: member.end, code: standIn({ start, end: member.end }, `${member.name}$$`) };
      throw instance.module.file.error(
        start,
        "bio-misplaced",
        "this",
        "in a store's first state, but for earlier state",
        "Use `@mutable` for a value that follows others.",
      );
    };
    const lines = members.map((member) => {
      const { name, value } = member;
      const type = stateType(member);
      const first = value ? instance.value(value, inState) : "undefined";
      earlier.add(name.text);
      // The assertion keeps a union from narrowing to its first value.
      return type
        ? js`const ${name.text}$$ = ${first} satisfies ${type} as ${type};\n`
        : js`const ${name.text}$$ = ${first};\n`;
    });
    const fields = members.map(({ name }) => js`${copy(name)}: ${name.text}$$, `);
    this.functions.push(js`function ${this.partName("")}() {\n${lines}return { ${fields}};\n}\n`);
  }

  private declareComputed(member: Member): void {
    const { name, type } = member;
    const part = this.partName(name.text);
    const value = sharedValue(member, this.instance, receiverNamed(this.instance.name));
    this.functions.push(js`function ${part}()${type ? js`: ${type}` : ""} { return (${value}); }\n`);
    this.groups.computed.push(`${name.text}: ${part}, `);
    this.types.push(js`readonly ${copy(name)}: ReturnType<typeof ${part}>; `);
  }

  private declareMethod({ name, type, value }: Member): void {
    const { instance } = this;
    const { module } = instance;
    const part = this.partName(name.text);
    const node = instance.parse(value!).expression;
    const isTask = isFunction(node) && node.async;
    const method = instance.value(value!, isTask ? this.inTask : this.inAction);
    const others = `Omit<typeof ${instance.name}, keyof ${this.stateType}>`;
    const parameter = isTask ? "" : `$$this: ${module.type("Draft", STORE)}<${this.stateType}> & ${others}`;
    this.functions.push(
      js`function ${part}(${parameter})${type ? js`: ${type}` : ""} { return (${method}); }\n`,
    );
    const own = `ReturnType<typeof ${part}>`;
    if (isTask) this.groups.tasks.push(`${name.text}: ${part}(), `);
    else
      this.groups.actions.push(`${name.text}: ${module.helper("action")}(${part}, () => ${instance.name}), `);
    this.types.push(
      js`readonly ${copy(name)}: ${isTask ? own : `${module.type("Action", "oriel/bio-internal")}<${own}>`}; `,
    );
  }

  private startScript(): Code {
    const { instance, inTask } = this;
    const { script } = readSections(instance);
    const updates = followUpdates(instance, script, instance.name, inTask);
    const first = script.take(DEFAULT);
    script.checkAllSent();
    const { module } = instance;
    // In an effect, since none starts on a server.
    const followed =
      script.cases.size > (first ? 1 : 0) ? js`${module.use("effect")}(() => {\n${updates}});\n` : "";
    if (!first) return followed;
    return js`${followed}${module.use("scope")}(() => void (${script.arrow(first.body, "", inTask)})());\n`;
  }

  private persist(): Code {
    const { instance } = this;
    const setting = instance.settings.get("persist");
    if (!setting) return "";
    const options = setting.value ? instance.setting("persist")! : "{ version: 1 }";
    return js`${standIn(setting.name, instance.module.use("persist", STORE))}(${instance.name}, ${options});\n`;
  }

  translate(): Translated {
    const { instance, groups } = this;
    const { module } = instance;
    const members = [...instance.members.values()];
    this.declareState(members.filter(({ modifier }) => modifier === "private"));
    for (const member of members) {
      if (member.modifier === "void") module.faults.attempt(() => this.declareMethod(member));
      else if (member.modifier !== "private") module.faults.attempt(() => this.declareComputed(member));
    }
    const started = this.startScript();
    for (const name of this.assigned)
      groups.actions.push(
        `${quote(`set:${name}`)}($$draft: any, $$value: unknown) { $$draft.${name} = $$value; }, `,
      );

    const type = js`${module.type("Store", STORE)}<${this.stateType}> & { ${this.types}}`;
    const parts = Object.entries(groups).map(([group, entries]) =>
      entries.length ? js`, ${group}: { ${entries}}` : "",
    );
    const made = js`${module.use("store", STORE)}(${quote(instance.name)}, { state: ${this.partName("")}()${parts} })`;
    const declared = js`${this.functions}${instance.heading("const")}: ${type} = ${made} as never;\n${this.persist()}`;
    return { declared, started };
  }
}

export const translateStore = (instance: Instance): Translated => new StoreTranslation(instance).translate();
