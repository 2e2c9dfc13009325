import { lazy, signal } from "oriel";
import type { JSX, NodeTag } from "oriel/jsx-runtime";

declare function Card(props: { title: string; children?: JSX.Element }): JSX.Element;
declare function Profile(props: { id: string }): Promise<JSX.Element>;
declare function List<T>(props: { items: T[]; children: (item: T) => JSX.Element }): JSX.Element;
declare function Rule(): null;
declare function NotAView(): { a: 1 };

<Card title="a">
  text {1} {1n} {null} {signal(1)} {() => "a"} {[<b />, [document.body]]} <></>
</Card>;
<List items={[1]}>{(item) => item.toFixed()}</List>;
// @ts-expect-error: a missing prop
<Card />;
// @ts-expect-error: a prop of the wrong type
<Profile id={1} />;
// @ts-expect-error: an unknown prop
<Card title="a" subtitle="b" />;
// @ts-expect-error: it takes no children
<Profile id="1">text</Profile>;
// @ts-expect-error: it returns no view
<NotAView />;

const LazyProfile = lazy(async () => ({ default: Profile }));
<LazyProfile id="1" />;
// @ts-expect-error: a lazy component keeps its props
<LazyProfile />;

// Flags
<Profile id="1" key={{}} $await $fallback={<Rule />} $then={(value) => value} $finally={() => {}} />;
<Rule key={1} $once $defer="idle" />;
<video $await="canplay" $defer={fetch("/")} $catch={(_error, retry) => <button onclick={retry} />} />;
<g key={1} $once />;
// @ts-expect-error: not a moment to wait for
<Rule $defer="later" />;
// @ts-expect-error: not a flag
<p $wait />;

// Tags in variables
declare const Heading: "h1" | "h2";
declare const AnyTag: string;
<Heading class="a" onclick={(event) => event.currentTarget.id} />;
<AnyTag class="a" />;
// @ts-expect-error: a heading has no such attribute
<Heading href="/" />;

const Logo = document.querySelector("svg") as NodeTag<SVGSVGElement>;
const Canvas = document.createElement("canvas") as NodeTag<HTMLCanvasElement>;
<Logo cloneNode class="a" />;
<Canvas width={1} />;
// @ts-expect-error: only a node can be cloned
<div cloneNode />;
// @ts-expect-error: a canvas has no such attribute
<Canvas href="/" />;

function withTitle<Props extends object>(Inner: (props: Props) => JSX.Element) {
  return (props: Props) => <Inner {...props} />;
}
