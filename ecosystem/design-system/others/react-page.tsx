import { useRef, useState } from "react";
import type { Counter as CounterElement, Item } from "shop-ui";
import { Counter, Field } from "shop-ui/react";

export const ITEMS: Item[] = [{ id: 1, title: "</script></template> Tee & Größe" }];

export function Page({ shadows = [] }: { shadows?: any[] }) {
  const [count, setCount] = useState(3);
  const [isChanged, setChanged] = useState(false);
  const [heard, setHeard] = useState<unknown[]>([]);
  const counter = useRef<InstanceType<typeof CounterElement>>(null);
  const hear = (value: unknown) => setHeard([...heard, value]);
  function change() {
    setCount(10);
    setChanged(true);
    hear(counter.current?.stepSize);
  }
  return (
    <main>
      <Counter
        ref={counter}
        className="wide"
        hidden={false}
        count={count}
        signed={false}
        {...(isChanged
          ? { items: [...ITEMS, { id: 2, title: "Cap" }] }
          : { items: ITEMS, stepSize: 2, locked: false })}
        onCountChange={({ detail }) => {
          setCount(detail);
          hear(detail.toFixed());
        }}
        onPick={({ detail }) => hear(`#${detail.id}`)}
      >
        {shadows[0]}
        <b slot="icon">*</b>
        clicks
      </Counter>
      <Field value="Ada">{shadows[1]}</Field>
      <button id="change" onClick={change} />
      <output>{heard.join()}</output>
    </main>
  );
}

export const mistakes = () => [
  // @ts-expect-error: It takes a number.
  <Counter count="3" />,
  // @ts-expect-error: An item has an id.
  <Counter items={[{ title: "Cap" }]} />,
  // @ts-expect-error: The detail is a number.
  <Counter onCountChange={({ detail }) => detail.length} />,
];
