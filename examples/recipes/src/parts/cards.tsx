import type { View } from "oriel";
import { href, Link } from "oriel/router";
import { duration, type Summary } from "../recipe.ts";
import { Heart } from "./heart.tsx";
import { Picture } from "./picture.tsx";

export function Cards({ recipes }: { recipes: Summary[] }): View {
  return (
    <ul class="cards">
      {recipes.map((recipe) => (
        <li key={recipe.id}>
          <Picture name={recipe.picture} />
          <p class="eyebrow">
            {recipe.course} · {duration(recipe.minutes)}
          </p>
          <h2>
            <Link to={href("/recipes/:id", { id: recipe.id })}>{recipe.title}</Link>
          </h2>
          <p>{recipe.description}</p>
          <Heart recipe={recipe} />
        </li>
      ))}
    </ul>
  );
}
