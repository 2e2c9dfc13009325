import { Computed } from "../../reactivity/computed.ts";
import { reader } from "../../reactivity/graph.ts";
import { isSignal } from "../../reactivity/is-signal.ts";
import { addCleanup, owner } from "../../reactivity/owner.ts";
import { isReactive } from "../../reactivity/reactive.ts";
import { untrack } from "../../reactivity/untrack.ts";
import { currentComponent, type Variable } from "./components.ts";

/** What these give is state too, though it is no signal. */
const STATE_MAKERS = /^(resource|form|mutation)$/;

function isState({ value, maker = "" }: Variable): boolean {
  if (typeof value !== "object" || !value) return false;
  try {
    // To ask a component's `...rest` anything is a read, which its body would be warned of.
    return STATE_MAKERS.test(maker) || untrack(() => isSignal(value) || isReactive(value));
  } catch {
    // Somebody else's proxy may refuse any question.
    return false;
  }
}

/** Follows a declaration in a function. State is kept under its name, for the component that is running. */
export function noteLocal(name: string, value: unknown, maker?: string): void {
  const record = currentComponent();
  const variable = { name, value, maker };
  if (!record?.life || !isState(variable)) return;

  let holder = owner;
  // A cleanup would tell a derived statement that it must not run again.
  while (holder instanceof Computed) holder = holder.parent;
  if (!holder) return;
  const known = record.variables.get(holder) ?? [];
  if (!record.variables.has(holder)) {
    record.variables.set(holder, known);
    addCleanup(holder, () => record.variables.delete(holder));
  }
  // The name that a hook's caller gives it comes last, and stands. Tracked code may declare the same name again.
  const index = known.findIndex((other) => other.value === value || (reader && other.name === name));
  if (index < 0) known.push(variable);
  else known[index] = { ...variable, maker: maker ?? known[index].maker };
}

/** The state that each file declares outside its functions. */
export const moduleState: Map<string, Variable[]> = /* @__PURE__ */ new Map();

/** The last statement of a module. */
export function noteModuleState(file: string, declared: [string, unknown, string?][]): void {
  const variables = declared.map(([name, value, maker]) => ({ name, value, maker })).filter(isState);
  if (variables.length) moduleState.set(file, variables);
  else moduleState.delete(file);
}
