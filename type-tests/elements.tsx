import { signal } from "oriel";
import { css, element, type ElementProps, type PropType } from "oriel/element";

type Same<A, B> = (<T>() => T extends A ? 1 : 2) extends <T>() => T extends B ? 1 : 2 ? true : false;
declare function same<A, B>(proof: Same<A, B>): void;

interface Tab {
  id: string;
}

export const Picker = element(
  {
    tag: "type-picker",
    props: {
      label: String,
      count: { type: Number, value: 0, event: "count-change" },
      open: Boolean,
      size: { type: String, values: ["small", "large"], value: "small" },
      tone: String as PropType<"calm" | "loud">,
      tabs: { type: Array as PropType<Tab[]>, value: () => [] },
      when: Date,
      anything: {},
    },
    events: { pick: { detail: Object as PropType<Tab>, bubbles: true }, dismiss: {} },
    methods: { clear: Function as PropType<(all: boolean) => void> },
    styles: [css``, [css("")]],
  },
  (props, host) => {
    same<typeof props.label, string | undefined>(true);
    same<typeof props.count, number>(true);
    same<typeof props.open, boolean>(true);
    same<typeof props.size, "small" | "large">(true);
    same<typeof props.tone, "calm" | "loud" | undefined>(true);
    same<typeof props.tabs, Tab[]>(true);
    same<typeof props.when, Date | undefined>(true);
    same<typeof props.anything, unknown>(true);
    // @ts-expect-error: props are read-only; the host's properties are not
    props.count++;
    host.count++;
    host.emit("pick", { id: "a" });
    host.emit("dismiss");
    // @ts-expect-error: the detail's type
    host.emit("pick", "a");
    // @ts-expect-error: a missing detail
    host.emit("pick");
    // @ts-expect-error: an unknown event
    host.emit("pock");
    return <host role="listbox" onclick={(event) => event.button} clear={() => {}} />;
  },
);

// @ts-expect-error: the default's type
element({ props: { count: { type: Number, value: "0" } } });
// @ts-expect-error: a default outside the union
element({ props: { size: { type: String, values: ["a"], value: "b" } } });
// @ts-expect-error: a tag needs a dash
element({ tag: "picker" });
// @ts-expect-error: text in a stylesheet
const hole: Parameters<typeof css>[1] = "a";

// On the instance
const picker = new Picker({ count: 1 });
picker.clear(true);
picker.addEventListener("pick", (event) => event.detail.id);
picker.addEventListener("count-change", (event) => event.detail.toFixed());
picker.addEventListener("click", (event) => event.button);
await picker.updated;
// @ts-expect-error: outside the union
picker.size = "huge";
// @ts-expect-error: not a form control
picker.checkValidity();

// In TSX
<Picker size="large" class="a" $await onpick={(event) => [event.detail.id, event.currentTarget.count]} />;
// @ts-expect-error: outside the union
<Picker size="huge" />;
// @ts-expect-error: an unknown prop
<Picker sise="large" />;
// @ts-expect-error: an unknown event
<Picker onpock={() => {}} />;

declare module "oriel/jsx-runtime" {
  interface CustomElements {
    "type-picker": ElementProps<typeof Picker>;
  }
}
<type-picker count={1} onpick={(event) => event.detail.id} />;
// @ts-expect-error: the prop's type
<type-picker count="1" />;

// Forms
const Stars = element({ form: true, props: { value: Number } }, async (props, host) => {
  same<typeof props.value, number | undefined>(true);
  same<typeof props.disabled, boolean>(true);
  host.setCustomValidity(host.form?.name ?? "");
  return null;
});
<Stars name="a" required bind:value={signal(1)} />;
// @ts-expect-error: the value's type
<Stars value="1" />;

// Bases and subclasses
const Wider = element({ base: Picker, props: { width: Number } }, ({ count, width }, host) => {
  host.emit("dismiss");
  return count + (width ?? 0);
});
<Wider count={1} width={2} onpick={(event) => event.detail.id} />;

class Stepper extends Picker {
  step() {
    this.count++;
  }
}
<Stepper count={1} ref={(stepper) => stepper.step()} />;
element({ base: Stepper }, ({ count }, host) => (host.step(), count));

class Plain extends HTMLElement {
  greeting = "hello";
}
element({ base: Plain }, (_, host) => host.greeting.trim());
