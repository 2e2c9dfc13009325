import { signal } from "oriel";
import type { HTMLProps, JSX } from "oriel/jsx-runtime";

declare const on: boolean;
declare const maybe: string | undefined;
const text = signal("");

// HTML's spelling
<label class="a" for="b" tabindex={0} title={maybe} id={on && "c"} hidden={null} />;
<input
  type="number"
  min={0}
  max="9"
  step="any"
  maxlength="3"
  readonly
  list="l"
  form="f"
  autocomplete="email"
/>;
<input type="checkbox" checked={on} indeterminate value={1} />;
<form action="/" method="post" novalidate accept-charset="utf-8" />;
<a href="/" target="_blank" rel="noopener" download referrerpolicy="no-referrer" />;
<img src="a.png" alt="" width={1} loading="lazy" crossorigin srcset="b.png 2x" />;
<video muted autoplay playsinline controls poster="a.png" />;
<track default kind="captions" srclang="en" />;
<button type="button" popovertarget="p" commandfor="d" command="close" disabled={on} />;
<meta charset="utf-8" http-equiv="refresh" property="og:title" content="" />;
<link rel="icon" sizes="any" href="a.svg" />;
<iframe sandbox="allow-scripts" width={300} allowfullscreen unsafeHTML="<p>" />;
<output for="a b" />;
<td colspan={2} />;
<time datetime="2020" />;
<option selected value={1} />;
<select multiple value={["a", "b"]} />;
<textarea value="a" rows={2} />;
<div
  draggable={false}
  spellcheck="false"
  contenteditable
  popover
  aria-hidden={false}
  aria-level={2}
  data-id={1}
/>;
// @ts-expect-error: an unknown tag
<dvi />;
// @ts-expect-error: the attribute is `class`
<div className="a" />;
// @ts-expect-error: the attribute is `for`
<label htmlFor="a" />;
// @ts-expect-error: the attribute is `tabindex`
<div tabIndex={0} />;
// @ts-expect-error: another tag's attribute
<div href="/" />;
// @ts-expect-error: a form's index signature lets nothing in
<form acton="/" />;
// @ts-expect-error: a read-only property is no attribute
<img naturalwidth={1} />;
// @ts-expect-error: nor is a property that reflects nothing
<a pathname="/" />;
// @ts-expect-error: a boolean attribute is not the word
<button disabled="false" />;
// @ts-expect-error: not a number
<td colspan="two" />;
// @ts-expect-error: not a type of input
<input type="txet" />;
// @ts-expect-error: a value, not its signal
<input value={text} />;
// @ts-expect-error: ARIA values are plain too
<div aria-labelledby={text} />;
// @ts-expect-error: a void element has no content
<input>text</input>;
// @ts-expect-error: an object is no view
<p>{{ a: 1 }}</p>;

// Markup
declare class Trusted {
  private brand: true;
}
<div unsafeHTML={new Trusted()} />;
// @ts-expect-error: a value, not its signal
<div unsafeHTML={text} />;
// @ts-expect-error: only unsafeHTML takes markup
<div innerHTML="" />;
// @ts-expect-error: only unsafeHTML takes markup
<div prop:innerHTML="" />;
// @ts-expect-error: only unsafeHTML takes markup
<iframe srcdoc="" />;

// Classes and styles
<p class={["a", on && "b", maybe, { c: on, d: 1 }, [null, ["e"]]]} style="color: red" />;
<p
  style={{ fontSize: "1em", "line-height": 1.5, "--gap": 2, "-webkit-line-clamp": 2, color: on && "red" }}
/>;
<p style={{ webkitLineClamp: 2 }} />;
// @ts-expect-error: a value, not its signal
<p class={text} />;
// @ts-expect-error: not a CSS property
<p style={{ colour: "red" }} />;
// @ts-expect-error: not a CSS property
<p style={{ "font-sise": "1em" }} />;
// @ts-expect-error: not a CSS value
<p style={{ color: true }} />;

// Forced properties and attributes
<video prop:srcObject={new MediaStream()} prop:volume={0.5} prop:scrollTop={0} attr:anything="a" />;
// @ts-expect-error: the property's type
<video prop:volume="loud" />;
// @ts-expect-error: a read-only property
<video prop:duration={1} />;
// @ts-expect-error: an attribute is text
<p attr:anything={{}} />;

// Refs
<input ref={(input) => input.select()} />;
<input ref={signal<HTMLInputElement>()} />;
<input ref={signal<HTMLInputElement | null>(null)} />;
<input ref={signal<HTMLElement>()} />;
// @ts-expect-error: a signal for another element
<input ref={signal<HTMLCanvasElement>()} />;
// @ts-expect-error: a function for another element
<p ref={(input: HTMLInputElement) => input.select()} />;

// Bindings
declare const form: { name: string; age: number; agreed: boolean; tags: string[] };
<input bind:value={text} />;
<input type="number" bind:value={form.age} />;
<textarea bind:value={form.name} />;
<select multiple bind:value={signal(["a"])} />;
<input type="checkbox" bind:checked={form.agreed} bind:group={form.tags} />;
<input type="checkbox" value={1} bind:group={signal(new Set([1]))} />;
<select bind:value={signal(form)}>
  <option value={form} />
</select>;
// @ts-expect-error: a value, not its signal
<select value={text} />;
// @ts-expect-error: `checked` is a boolean
<input bind:checked={text} />;
// @ts-expect-error: nothing to bind
<div bind:value={text} />;

// Passing props on
function Button({ kind, ...rest }: HTMLProps<"button"> & { kind: string }) {
  return <button class={kind} {...rest} />;
}
function Field(props: JSX.IntrinsicElements["input"]) {
  return <input {...props} />;
}
<Button kind="a" onclick={(event) => event.currentTarget.form} />;
// @ts-expect-error: still checked
<Field type="txet" />;
