import type { View } from "oriel";
import { favourites } from "../favourites.ts";
import type { Summary } from "../recipe.ts";

export function Heart({ recipe }: { recipe: Summary }): View {
  return (
    <button
      class="heart"
      aria-label={`Favourite: ${recipe.title}`}
      aria-pressed={favourites.ids.includes(recipe.id)}
      onclick={() => favourites.toggle(recipe.id)}
    >
      <svg viewBox="0 0 24 24" aria-hidden="true">
        <path d="M12 20.5C6 16.2 3 12.8 3 9a4.6 4.6 0 0 1 9-1.4A4.6 4.6 0 0 1 21 9c0 3.8-3 7.2-9 11.5Z" />
      </svg>
    </button>
  );
}
