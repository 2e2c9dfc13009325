import type { View } from "oriel";
import { HttpError } from "oriel/controller";
import type { Form } from "oriel/data";
import type { HTMLProps } from "oriel/jsx-runtime";

interface FieldProps<Name extends string> extends Pick<HTMLProps<"input">, "type" | "autocomplete"> {
  of: Form<Name, unknown>;
  name: NoInfer<Name>;
  label: string;
  value?: string | null;
  /** Makes it a text area. */
  rows?: number;
}

const Message = ({ text }: { text: string }): View => (
  <ul class="error-messages">
    <li>{text}</li>
  </ul>
);

export function Field<Name extends string>({ of, name, label, ...rest }: FieldProps<Name>): View {
  const Control = rest.rows ? "textarea" : "input";
  return (
    <div class="form-group">
      <label>
        <span>{label}</span>
        <Control class="form-control" placeholder={label} {...rest} {...of.field(name)} />
      </label>
      <div {...of.message(name)}>{of.errors[name] && <Message text={`${name} ${of.errors[name]}`} />}</div>
    </div>
  );
}

export function Problem({ error }: { error: unknown }): View {
  const text = error instanceof HttpError ? error.message : "The server could not be reached. Try again.";
  return (
    !!error && (
      <div role="alert">
        <Message text={text} />
      </div>
    )
  );
}

type FieldsProps = { of: Form<never, unknown>; submit: string; class?: string; children: View };

export const Fields = ({ of, submit, class: kind, children }: FieldsProps): View => (
  <form class={["fields", kind]} {...of.attributes}>
    {children}
    <Problem error={of.error} />
    <button class="btn btn-primary" type="submit" aria-disabled={of.pending}>
      {submit}
    </button>
  </form>
);
