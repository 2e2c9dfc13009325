class Gauge extends HTMLElement {
  level = 0;
  tickMarks?: number[];
  readonly unit: string = "%";
  get ratio() {
    return this.level / 100;
  }
}

declare global {
  interface HTMLElementTagNameMap {
    "test-gauge": Gauge;
  }
}

declare module "oriel/jsx-runtime" {
  interface CustomElements {
    "test-map": { zoom: number; title?: number; onmove?: (event: CustomEvent<number>) => void };
  }
  interface CustomAttributes {
    tooltip?: string;
  }
}

// Declared in HTMLElementTagNameMap, or used by its class
<test-gauge level={1} tickMarks={[1]} prop:level={2} class="a" ref={(gauge) => gauge.ratio} />;
<test-gauge
  onclick={(event) => event.currentTarget.level}
  onLevelChange={(event: CustomEvent) => event.detail}
/>;
<Gauge level={1} slot="a" $await key={1} onclick={(event) => event.currentTarget.level}>
  text
</Gauge>;
// @ts-expect-error: the property's type
<test-gauge level="1" />;
// @ts-expect-error: the property's type
<Gauge level="1" />;
// @ts-expect-error: a read-only property
<test-gauge unit="m" />;
// @ts-expect-error: a getter
<Gauge ratio={1} />;
// @ts-expect-error: an unknown property
<test-gauge levle={1} />;
// @ts-expect-error: a built-in event keeps its type
<test-gauge onclick={(event) => event.key} />;

// A class that states its props
declare const Counter: new (props?: {
  count?: number;
  onStep?: (event: CustomEvent<number>) => void;
}) => Gauge;
<Counter count={1} class="a" onStep={(event) => event.detail.toFixed()} ref={(counter) => counter.level} />;
// @ts-expect-error: the prop's type
<Counter count="1" />;
// @ts-expect-error: an event that it does not state
<Counter onStop={() => {}} />;

// Declared by augmenting
<test-map zoom={1} title={2} class="a" onmove={(event) => event.detail.toFixed()} />;
<p tooltip="a" />;
// @ts-expect-error: a missing prop
<test-map />;
// @ts-expect-error: the attribute's type
<p tooltip={1} />;

// Not declared
<test-other
  anything={{}}
  prop:items={[]}
  onMyEvent={(event) => event.detail}
  onclick={(event) => event.button}
/>;
// @ts-expect-error: text is not a listener
<test-other onMyEvent="go()" />;
// @ts-expect-error: only unsafeHTML takes markup
<test-other innerHTML="" />;

export {};

// A field from another library
class Stars extends HTMLElement {
  value = 0;
}
declare const review: { stars: number; text: string };
<Stars bind:value={review.stars} />;
// @ts-expect-error: its value is a number
<Stars bind:value={review.text} />;
// @ts-expect-error: it has no `checked`
<Stars bind:checked={true} />;
