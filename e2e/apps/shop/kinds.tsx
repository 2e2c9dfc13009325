import { consume, createContext, Portal, reactive, resource, signal } from "oriel";
import { element } from "oriel/element";
import { Stars } from "./stars.bio";

const Stepper = element({ tag: "x-stepper", props: { step: { type: Number, value: 1 } } }, ({ step }) => {
  const total = signal(0);
  return <button onclick={() => (total.value += step)}>Total {total.value}</button>;
});

const Frame = element({ tag: "x-frame" }, () => <slot />);

const Toast = ({ text }: { text: string }) => (
  <Portal>
    <aside>{text}</aside>
  </Portal>
);

function useDraft() {
  const draft = reactive({ tags: ["ripe"] });
  return draft;
}

function Editor({ label, ...rest }: { label: string; title: string }) {
  const post = useDraft();
  return (
    <button {...rest} onclick={() => post.tags.push("sweet")}>
      {label}
    </button>
  );
}

const Season = createContext({ name: "autumn" });

function Harvest() {
  const season = consume(Season);
  const crop = resource(async () => `${season.value.name} pears`);
  return <p>{crop.value}</p>;
}

const Row = ({ number }: { number: number }) => <li>Row {number}</li>;

export function Kinds() {
  const hasToast = signal(true);
  return (
    <>
      <Frame>
        <Stepper step={5} />
      </Frame>
      <Stars />
      <Harvest />
      <Editor label="Tag" {...{ title: `Toast: ${hasToast.value}` }} />
      <button onclick={() => (hasToast.value = false)}>Dismiss</button>
      {hasToast.value && <Toast text="<b>Saved</b>" />}
      <ol style="height: 100px; overflow: auto">
        {Array.from({ length: 250 }, (_, index) => index + 1).map((number) => (
          <Row number={number} />
        ))}
      </ol>
    </>
  );
}
