import { computed, consume, createContext, Head, provide, type ReadonlySignal, type View } from "oriel";
import { href, Link } from "oriel/router";
import { Heart } from "../parts/heart.tsx";
import { Picture } from "../parts/picture.tsx";
import { duration, type Recipe } from "../recipe.ts";

const OpenRecipe = createContext<Recipe>();

/** The recipe that a page nested in `RecipePage` is about. */
export const openRecipe = () => consume(OpenRecipe) as ReadonlySignal<Recipe>;

export function RecipePage({ data: recipe, children }: { data: Recipe; children: View }): View {
  provide(
    OpenRecipe,
    computed(() => recipe),
  );
  return (
    <article>
      <Head>
        <meta name="description" content={recipe.description} />
      </Head>
      <header class="hero">
        <div>
          <p class="eyebrow">
            {recipe.course} · {duration(recipe.minutes)} · Serves {recipe.serves}
          </p>
          <h1>{recipe.title}</h1>
          <p class="lead">{recipe.description}</p>
        </div>
        <Picture name={recipe.picture} />
        <Heart recipe={recipe} />
      </header>
      <div class="recipe">
        <section class="ingredients">
          <h2>Ingredients</h2>
          <ul>
            {recipe.ingredients.map((ingredient, index) => (
              <li key={`${recipe.id} ${index}`}>
                <label>
                  <input type="checkbox" /> <span>{ingredient}</span>
                </label>
              </li>
            ))}
          </ul>
        </section>
        {children}
      </div>
    </article>
  );
}

export function Overview(): View {
  const recipe = openRecipe();
  return (
    <section>
      <div class="heading">
        <h2>Method</h2>
        <Link to={href("/recipes/:id/steps/1", { id: recipe.value.id })} scroll={false}>
          Cook step by step
        </Link>
      </div>
      <ol class="steps">
        {recipe.value.steps.map((step) => (
          <li>{step}</li>
        ))}
      </ol>
    </section>
  );
}
