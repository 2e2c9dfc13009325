import { abortSignal, computed, type View } from "oriel";
import { Link } from "oriel/router";
import { favourites } from "../favourites.ts";
import { Cards } from "../parts/cards.tsx";
import { recipes } from "../recipes.controller.ts";

export async function Favourites(): Promise<View> {
  const all = await recipes.search({ signal: abortSignal() });
  const chosen = computed(() => all.filter(({ id }) => favourites.ids.includes(id)));
  return (
    <>
      <h1>Favourites</h1>
      {chosen.value.length ? (
        <Cards recipes={chosen.value} />
      ) : (
        <div class="empty">
          <p class="with-script">Nothing here yet. Press the heart on a recipe to keep it.</p>
          <p class="without-script">Favourites are kept in your browser, and need JavaScript.</p>
          <Link to="/" class="primary">
            Browse the recipes
          </Link>
        </div>
      )}
    </>
  );
}
