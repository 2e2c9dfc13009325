import { controller, endpoint, HttpError } from "oriel/controller";
import { href } from "oriel/router";
import * as v from "valibot";
import type { Recipe, Summary } from "./recipe.ts";
import { allRecipes, saveRecipe } from "./server/recipe-files.ts";
import { RecipeForm } from "./server/recipe-form.ts";

const Search = v.object({ q: v.optional(v.string(), ""), course: v.optional(v.string(), "") });

/** Lets "creme" find "Crème". */
const plain = (text: string): string =>
  text
    .normalize("NFKD")
    .replace(/[\u0300-\u036f]/g, "")
    .toLowerCase();

function mentions({ title, description, ingredients }: Recipe, words: string): boolean {
  const text = plain([title, description, ...ingredients].join(" "));
  return plain(words)
    .split(/\s+/)
    .every((word) => text.includes(word));
}

const summaryOf = ({ serves, ingredients, steps, ...summary }: Recipe): Summary => summary;

export const recipes = controller("recipes", {
  search: endpoint("GET", "/", { query: Search }, async ({ query: { q, course } }) =>
    (await allRecipes())
      .filter((recipe) => (!course || recipe.course === course) && mentions(recipe, q))
      .map(summaryOf),
  ),

  find: endpoint("GET", "/:id", async ({ params }) => {
    const recipe = (await allRecipes()).find(({ id }) => id === params.id);
    if (!recipe) throw new HttpError(404, "There is no such recipe.");
    return recipe;
  }),

  add: endpoint("POST", "/", { body: RecipeForm }, async ({ body, afterForm }) => {
    const { id } = await saveRecipe(body);
    afterForm(import.meta.env.BASE_URL.slice(0, -1) + href("/recipes/:id", { id }));
    return { id };
  }),
});
