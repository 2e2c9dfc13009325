import { flush, signal, type View } from "oriel";
import { HttpError } from "oriel/controller";
import { beforeLeave, href, navigate } from "oriel/router";
import { COURSES } from "../recipe.ts";
import { recipes } from "../recipes.controller.ts";

type Faults = HttpError["fields"];

interface FieldProps {
  name: string;
  label: string;
  faults: Faults;
  children: View;
}

function Field({ name, label, faults, children }: FieldProps): View {
  return (
    <div class="field" data-name={name}>
      <label for={name}>{label}</label>
      {children}
      <p id={`${name}-fault`} class="fault">
        {faults[name]}
      </p>
    </div>
  );
}

export default function NewRecipe(): View {
  const faults = signal<Faults>({});
  const problem = signal("");
  const sending = signal(false);
  let edited = false;
  beforeLeave((to) => !edited || (!!to && confirm("Leave without saving the recipe?")));

  const control = (name: string) => ({
    id: name,
    name,
    required: true,
    "aria-invalid": !!faults.value[name],
    "aria-describedby": `${name}-fault`,
  });

  async function send(form: HTMLFormElement): Promise<void> {
    if (sending.value) return;
    sending.value = true;
    problem.value = "";
    try {
      const { id } = await recipes.add({ body: new FormData(form) });
      edited = false;
      await navigate(href("/recipes/:id", { id }));
    } catch (error) {
      faults.value = error instanceof HttpError ? error.fields : {};
      flush();
      const first = form.querySelector<HTMLElement>("[aria-invalid=true]");
      if (first) first.focus();
      else problem.value = "The recipe could not be saved. Your text is still here, so please try again.";
    } finally {
      sending.value = false;
    }
  }

  return (
    <form
      class="editor"
      method="post"
      action={recipes.add.url()}
      // With JavaScript the server's messages stand by their fields. Without it, the browser checks first.
      ref={(form) => (form.noValidate = true)}
      oninput={() => (edited = true)}
      onsubmit={(event) => {
        event.preventDefault();
        void send(event.currentTarget);
      }}
    >
      <h1>Add a recipe</h1>
      <Field name="title" label="Name" faults={faults.value}>
        <input {...control("title")} autocomplete="off" />
      </Field>
      <Field name="description" label="Description" faults={faults.value}>
        <input {...control("description")} autocomplete="off" />
      </Field>
      <Field name="course" label="Course" faults={faults.value}>
        <select {...control("course")}>
          {COURSES.map((course) => (
            <option key={course}>{course}</option>
          ))}
        </select>
      </Field>
      <Field name="minutes" label="Minutes" faults={faults.value}>
        <input {...control("minutes")} type="number" min="1" />
      </Field>
      <Field name="serves" label="Serves" faults={faults.value}>
        <input {...control("serves")} type="number" min="1" />
      </Field>
      <Field name="ingredients" label="Ingredients, one on each line" faults={faults.value}>
        <textarea {...control("ingredients")} rows="5" />
      </Field>
      <Field name="steps" label="Steps, one on each line" faults={faults.value}>
        <textarea {...control("steps")} rows="6" />
      </Field>
      {problem.value && (
        <p class="notice" role="alert">
          {problem}
        </p>
      )}
      <button class="primary" aria-disabled={sending.value}>
        Save the recipe
      </button>
    </form>
  );
}
