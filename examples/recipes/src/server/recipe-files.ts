import { randomBytes } from "node:crypto";
import { mkdir, readdir, readFile, rename, writeFile } from "node:fs/promises";
import { join, resolve } from "node:path";
import type { Recipe } from "../recipe.ts";
import { houseRecipes } from "./house-recipes.ts";

// A file for each recipe, and nothing in memory, so that several processes can share the folder.
const folder = resolve(process.env.DATA_DIR ?? "data");

async function read(name: string): Promise<Recipe> {
  const file = join(folder, name);
  try {
    return JSON.parse((await readFile(file, "utf8")).trim());
  } catch (cause) {
    throw new Error(`${file} cannot be read as a recipe.`, { cause });
  }
}

/** The newest first. */
export async function allRecipes(): Promise<Recipe[]> {
  await mkdir(folder, { recursive: true });
  const names = (await readdir(folder)).filter((name) => /^[^.].*\.json$/.test(name));
  const added: Recipe[] = [];
  for (const name of names.sort().reverse()) added.push(await read(name));
  return [...added, ...houseRecipes];
}

export async function saveRecipe(form: Omit<Recipe, "id" | "picture">): Promise<Recipe> {
  const key = randomBytes(4).toString("hex");
  const words = form.title.toLowerCase().match(/[\p{L}\p{M}\p{N}]+/gu) ?? [];
  const recipe = { ...form, id: [...words, key].join("-"), picture: "plate" };

  await mkdir(folder, { recursive: true });
  const file = join(folder, `${Date.now()}-${key}.json`);
  // It gets its name only when it is whole, so that a crash leaves no half of one to be read.
  await writeFile(`${file}.part`, JSON.stringify(recipe, null, 2), { flush: true });
  await rename(`${file}.part`, file);
  return recipe;
}
