import { computed, type View } from "oriel";
import { href, Link } from "oriel/router";
import { openRecipe } from "./recipe.tsx";

export function CookingStep({ params }: { params: { id: string; step: string } }): View {
  const recipe = openRecipe();
  const count = computed(() => recipe.value.steps.length);
  const step = computed(() => Math.min(Number(params.step), count.value));
  const linkTo = (number: number): string => href("/recipes/:id/steps/:number", { id: params.id, number });
  return (
    <section>
      <div class="heading">
        <h2>
          Step {step} of {count}
        </h2>
        <Link to={href("/recipes/:id", { id: params.id })} scroll={false}>
          Show all steps
        </Link>
      </div>
      <progress value={step.value} max={count.value} aria-label="Progress" />
      <p class="step">{recipe.value.steps[step.value - 1]}</p>
      <nav class="pager" aria-label="Steps">
        {step.value > 1 && (
          <Link to={linkTo(step.value - 1)} class="secondary" scroll={false}>
            Back
          </Link>
        )}
        {step.value < count.value && (
          <Link to={linkTo(step.value + 1)} class="primary" scroll={false}>
            Next
          </Link>
        )}
      </nav>
    </section>
  );
}
