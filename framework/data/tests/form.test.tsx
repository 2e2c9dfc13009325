import { flush, linked, signal } from "oriel";
import { HttpError } from "oriel/controller";
import { form } from "oriel/data";
import { expect, mount, settled, test } from "oriel/testing";
import * as v from "valibot";
import { vi } from "vitest";
import { inDevelopment, later, set, type, watchWarnings } from "../../test-support/views.ts";

function show(run, options) {
  let state;
  function SignUp() {
    const signUp = form(run, options);
    state = signUp;
    return (
      <form {...signUp.attributes}>
        <fieldset disabled={signUp.pending}>
          <input {...signUp.field("user.name")} />
          <input {...signUp.field("tags[]")} />
          <input type="file" name="photo" />
          <button name="intent" value="save" />
        </fieldset>
        <p {...signUp.message("user.name")}>{signUp.errors["user.name"]}</p>
        <output>{signUp.error?.message}</output>
      </form>
    );
  }
  const view = mount(() => <SignUp />);
  const [name, tags, photo] = view.querySelectorAll("input");
  const submit = () => view.firstChild.requestSubmit(view.querySelector("button"));
  return { view, state, name, tags, photo, submit };
}

test("the submitter, files and lists arrive, and a submit while one is pending is dropped", async () => {
  const answer = later();
  const run = vi.fn(() => answer.promise);
  const { name, tags, photo, submit, state } = show(run, { reset: true });
  type(name, "demo");
  type(tags, "a");
  const files = new DataTransfer();
  files.items.add(new File(["x"], "x.txt"));
  photo.files = files.files;
  submit();
  submit();
  await answer.resolve("saved");
  expect(run.mock.calls).toEqual([
    [{ user: { name: "demo" }, tags: ["a"], photo: expect.any(File), intent: "save" }],
  ]);
  expect([state.result, state.pending, name.value]).toEqual(["saved", false, ""]);
});

test("a schema's message describes its field, which gets the focus, until that is edited", async () => {
  const run = vi.fn();
  const schema = v.object({
    user: v.object({ name: v.pipe(v.string(), v.trim(), v.nonEmpty("Enter a name.")) }),
  });
  const { view, name, tags, submit } = show(run, { schema });
  submit();
  await settled();
  const message = document.getElementById(name.getAttribute("aria-describedby"));
  type(tags, "other");
  expect([message.textContent, name.ariaInvalid, document.activeElement]).toEqual([
    "Enter a name.",
    "true",
    name,
  ]);
  type(name, " demo ");
  expect([view.textContent, name.ariaInvalid]).toEqual(["", null]);
  submit();
  await settled();
  expect(run.mock.calls).toEqual([[{ user: { name: "demo" } }]]);
});

test.for([
  [new HttpError(422, "Bad", { fields: { "tags.0": "Too long." } }), "Too long.", ""],
  [new HttpError(422, "Bad", { fields: { elsewhere: "Missing." } }), undefined, "Bad"],
  [new TypeError("Offline"), undefined, "Offline"],
])(
  "a failure shows at its field or else as the error, and loses nothing: %#",
  async ([error, message, rest]) => {
    const { view, state, tags, submit } = show(() => Promise.reject(error), { reset: true });
    type(tags, "typed");
    submit();
    await settled();
    expect([state.errors.tags, view.querySelector("output").value, tags.value]).toEqual([
      message,
      rest,
      "typed",
    ]);
  },
);

test("linked can be written, and starts again when what it read changes", () => {
  const title = signal("a");
  let draft;
  function Editor({ text }) {
    const copy = linked(() => text);
    draft = copy;
    return <input bind:value={copy} />;
  }
  const field = mount(() => <Editor text={title.value} />).firstChild;
  type(field, "typed");
  expect(draft.value).toBe("typed");
  set(title, "b");
  expect([draft.value, field.value]).toEqual(["b", "b"]);
});

test("a row does not make its linked or its form again", async () => {
  watchWarnings();
  const rows = signal([{ id: 1, text: "a" }]);
  const view = mount(() => (
    <div>
      {rows.value.map((row) => {
        const draft = linked(() => row.id);
        const save = form(() => "saved", { reset: !row.text });
        return (
          <form key={row.id} {...save.attributes} data-draft={draft.value}>
            {save.result}
          </form>
        );
      })}
    </div>
  ));
  view.querySelector("form").requestSubmit();
  await settled();
  set(rows, [{ id: 1, text: "b" }]);
  flush();
  expect(view.textContent).toBe("saved");
});

test("the warning for a signal of a prop names linked", () => {
  const warnings = watchWarnings();
  const title = signal("a");
  function Editor({ text }) {
    const copy = signal(text);
    return <input bind:value={copy} />;
  }
  mount(() => <Editor text={title.value} />);
  expect(warnings.messages).toEqual(inDevelopment(expect.stringContaining("linked(() => prop)")));
});

test("a button that closes the form's dialog, or has its own address, does not run the form", async () => {
  const run = vi.fn();
  function Edit() {
    const save = form(run);
    return (
      <dialog open>
        <form {...save.attributes}>
          <button formaction="/preview" />
          <button formmethod="dialog" />
        </form>
      </dialog>
    );
  }
  const dialog = mount(() => <Edit />).firstChild;
  const [preview, cancel] = dialog.querySelectorAll("button");
  dialog.addEventListener("submit", (event) => event.preventDefault(), { once: true });
  preview.click();
  cancel.click();
  await settled();
  expect([dialog.open, run.mock.calls.length]).toEqual([false, 0]);
});

test("a field outside its form loses its message on an edit, and is not reset after one", async () => {
  const answers = [later(), later()];
  const run = vi.fn().mockReturnValueOnce(answers[0].promise).mockReturnValueOnce(answers[1].promise);
  function Row() {
    const save = form(run, { reset: true });
    return (
      <div>
        <form id="row" {...save.attributes} />
        <input form="row" {...save.field("name")} />
        {save.errors.name}
      </div>
    );
  }
  const view = mount(() => <Row />);
  const [element, field] = view.firstChild.children;
  element.requestSubmit();
  await answers[0].reject(new HttpError(422, "Bad", { fields: { name: "Missing." } }));
  expect(view.textContent).toBe("Missing.");
  type(field, "first");
  expect(view.textContent).toBe("");
  element.requestSubmit();
  type(field, "second");
  await answers[1].resolve();
  expect(field.value).toBe("second");
});

test("a reset reaches a bound signal, and a form may be made in a module", async () => {
  const text = signal("");
  const post = form(({ body }) => body, { reset: true });
  const view = mount(() => (
    <form {...post.attributes}>
      <textarea bind:value={text} {...post.field("body")} />
    </form>
  ));
  const field = view.querySelector("textarea");
  type(field, "one\ntwo");
  view.firstChild.requestSubmit();
  await expect.poll(() => [post.result, field.value, text.value]).toEqual(["one\ntwo", "", ""]);
});

test("a field's own props and the form's state leave what is typed alone", async () => {
  const answer = later();
  const note = signal({ title: "saved", likes: 0 });
  function Edit({ data }) {
    const save = form(() => answer.promise);
    return (
      <form {...save.attributes}>
        <input value={data.title} {...save.field("title")} />
        <select value="a" {...save.field("kind")}>
          <option>a</option>
          <option>b</option>
        </select>
        <input type="checkbox" checked={!data.hidden} {...save.field("open")} />
      </form>
    );
  }
  const element = mount(() => <Edit data={note.value} />).firstChild;
  const [title, kind, open] = element.children;
  type(title, "typed");
  kind.value = "b";
  kind.dispatchEvent(new Event("change"));
  open.click();
  element.requestSubmit();
  set(note, { title: "saved", likes: 1 });
  await answer.reject(new HttpError(422, "Bad", { fields: { title: "No.", kind: "No.", open: "No." } }));
  expect([title.value, kind.value, open.checked]).toEqual(["typed", "b", false]);
});
