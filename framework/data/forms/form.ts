import type { StandardSchemaV1 } from "@standard-schema/spec";
import { validate } from "../../controller/answering/validate.ts";
import { FORM_HEADER, nestedFields } from "../../controller/form-fields.ts";
import type { Call, Fields, Schema } from "../../controller/types.ts";
import { fault, warn } from "../../diagnostics/report.ts";
import { uniqueId } from "../../dom/components/unique-id.ts";
import { TYPED_PROP } from "../../hydrate/format/marks.ts";
import { flush } from "../../reactivity/queue.ts";
import { signal } from "../../reactivity/signal.ts";
import { untrack } from "../../reactivity/untrack.ts";
import { environment } from "../environment.ts";
import { Calls, mutate } from "../mutation.ts";
import type { Transaction } from "../transaction.ts";
import { isWithin, messagesOf, pathOf, sortFailure } from "./messages.ts";
import type { EndpointFormOptions, FieldName, Form, FormOptions } from "./types.ts";

type Control = HTMLInputElement;

interface AnyEndpoint {
  (input: object): Promise<unknown>;
  method: string;
  url(input: object): string;
}

interface AnyOptions extends FormOptions<unknown, unknown> {
  schema?: Schema;
  params?: unknown;
  query?: unknown;
}

type BodyOf<What> = What extends { body?: infer Body } ? Exclude<Body, FormData | Blob | undefined> : never;

type Argument<T> = {} extends T ? [options?: T] : [options: T];

/** What a schema gives, or else the fields as they are typed. */
type Checked<S> = S extends Schema ? StandardSchemaV1.InferOutput<S> : Record<string, unknown>;

const current = (option: unknown): unknown => (typeof option === "function" ? option() : option);

/** Through the prototype, since a field that is called `elements` or `reset` hides the form's own. */
const controlsOf = (element: HTMLFormElement): Control[] =>
  [...Reflect.get(HTMLFormElement.prototype, "elements", element)].filter(
    (control): control is Control => !!(control as Control).name,
  );

/** A form for a controller's endpoint. With server rendering it also works without JavaScript. */
export function form<Where, What, Result, S extends Schema | undefined = undefined>(
  endpoint: Call<Where, What, Result>,
  ...options: Argument<
    EndpointFormOptions<NoInfer<Where>> & FormOptions<Checked<S>, NoInfer<Result>> & { schema?: S }
  >
): Form<FieldName<BodyOf<What>>, Result>;
/** A form for a function, which gets what `schema` makes of the fields. */
export function form<S extends Schema, Result>(
  run: (fields: StandardSchemaV1.InferOutput<S>) => Result | PromiseLike<Result>,
  options: FormOptions<StandardSchemaV1.InferOutput<S>, NoInfer<Result>> & { schema: S },
): Form<FieldName<StandardSchemaV1.InferInput<S>>, Result>;
/** A form for a function, which gets the fields as an object. */
export function form<Result, Values extends object = Fields<FormDataEntryValue>>(
  run: ((fields: Values) => Result | PromiseLike<Result>) & { url?: never },
  options?: FormOptions<NoInfer<Values>, NoInfer<Result>>,
): Form<FieldName<Values>, Result>;
export function form(run: (fields: any) => unknown, given?: object): Form<string, unknown> {
  const options: AnyOptions = given ?? {};
  const endpoint = typeof run === "function" && "url" in run ? (run as unknown as AnyEndpoint) : undefined;
  if (typeof run !== "function" || endpoint?.method === "GET") throw fault("bad-form");
  if (options.schema && !options.schema["~standard"]) throw fault("bad-form");

  const id = uniqueId();
  const calls = new Calls<unknown>();
  const errors = signal(messagesOf([]));
  let isEdited = false;

  const address = (): object => ({ params: current(options.params), query: current(options.query) });
  const target = (): string => `${endpoint!.method} ${endpoint!.url(address())}`;
  const messageId = (name: string): string => `${id}-${encodeURIComponent(pathOf(name))}`;

  function showFailure(error: unknown, names: string[]): unknown {
    const { messages, rest } = sortFailure(error, names);
    errors.value = messages;
    calls.error.value = rest;
    return rest;
  }

  const posting = endpoint && environment?.addForm(target);
  const refused = posting?.refused;
  if (refused) showFailure(refused.error, refused.names);

  async function send(element: HTMLFormElement, body: FormData, transaction: Transaction): Promise<unknown> {
    const input = endpoint && { ...address(), body, headers: { [FORM_HEADER]: "script" } };
    const typed = nestedFields(body);
    const fields = options.schema ? await validate(options.schema, typed, "body") : typed;
    const sendFields = async (): Promise<unknown> => {
      const result = await run(input ?? fields);
      if (options.reset && !isEdited) HTMLFormElement.prototype.reset.call(element);
      return result;
    };
    return mutate<[unknown], unknown>(sendFields, options, [fields], transaction);
  }

  function onsubmit(event: SubmitEvent): void {
    // A button that closes a dialog, or has an address of its own, does not mean this form's action.
    if (event.defaultPrevented || event.submitter?.matches("[formaction], [formmethod=dialog i]")) return;
    event.preventDefault();
    if (untrack(() => state.pending)) return;
    const element = event.currentTarget as HTMLFormElement;
    const body = new FormData(element, event.submitter);
    // The events of a field that is elsewhere, and names the form in its `form` attribute, do not come by.
    for (const control of controlsOf(element)) control.addEventListener("input", oninput);
    isEdited = false;
    errors.value = messagesOf([]);

    const fail = (error: unknown, isShown: boolean): void => {
      const names = controlsOf(element).map(({ name }) => name);
      if (showFailure(error, names) && !isShown && !options.onError) warn("unseen-failure", error);
      // A field that was disabled while the form was pending cannot take the focus before this.
      flush();
      controlsOf(element)
        .find(({ name, type }) => errors.value[pathOf(name)] && type !== "hidden")
        ?.focus();
    };
    calls.track((transaction) => send(element, body, transaction), fail).catch(() => {});
  }

  function oninput(event: Event): void {
    // Hydration enters again what the server has put back. That is no edit.
    if (!event.isTrusted && environment?.isHydrating?.()) return;
    isEdited = true;
    const field = pathOf((event.target as Control).name ?? "");
    const all = Object.entries(untrack(() => errors.value));
    const left = all.filter(([path]) => !isWithin(path, field));
    if (left.length < all.length) errors.value = messagesOf(left);
  }

  const state: Form<string, unknown> = calls.expose({
    get attributes() {
      return {
        // Until the script is there, a form with no endpoint sends nothing, and so keeps what was typed.
        method: endpoint ? ("post" as const) : ("dialog" as const),
        action: posting?.action?.(),
        enctype: "multipart/form-data" as const,
        onsubmit,
        oninput,
      };
    },
    get errors() {
      return errors.value;
    },
    field(name: string) {
      const isInvalid = errors.value[pathOf(name)] !== undefined;
      const typed = refused?.typed;
      return {
        name,
        "aria-invalid": isInvalid || undefined,
        "aria-describedby": messageId(name),
        ...(typed && { [TYPED_PROP]: typed.get(name) ?? [], autofocus: isInvalid }),
      };
    },
    message: (name: string) => ({ id: messageId(name) }),
  });
  return state;
}
