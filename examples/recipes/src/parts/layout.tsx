import type { View } from "oriel";
import { Link, navigating } from "oriel/router";
import { favourites, saved } from "../favourites.ts";

export function Layout({ children }: { children: View }): View {
  return (
    <>
      <header class={["masthead", { busy: !!navigating.value }]}>
        <Link to="/" class="brand">
          <img src={`${import.meta.env.BASE_URL}icon.svg`} alt="" width="32" height="32" />
          Larder
        </Link>
        <nav aria-label="Main">
          <Link to="/favourites">
            Favourites {favourites.ids.length > 0 && <span class="count">{favourites.ids.length}</span>}
          </Link>
          <Link to="/new">Add a recipe</Link>
        </nav>
      </header>
      <main>
        {saved.error.value && (
          <p class="notice" role="alert">
            This browser cannot save your favourites, so they will last only until you close the page.
          </p>
        )}
        {children}
      </main>
      <footer>A small recipe book, made with Oriel.</footer>
    </>
  );
}
