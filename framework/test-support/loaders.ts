// Loaders as an app has them: in a file with no JSX, away from their routes.
import { cached } from "oriel/data";
import type { RouteRequest } from "oriel/router";

export const author = cached("author", () => "ada", { staleTime: Infinity });
export const bio = cached("bio", (name: string) => `${name} counts`, { staleTime: Infinity });

export async function loadBio(_request: RouteRequest): Promise<string> {
  return bio(await author());
}

async function bioOfAuthor(): Promise<string> {
  const name = await author();
  return bio(name);
}

export const loadByHelper = (_request: RouteRequest): Promise<string> => bioOfAuthor();

export const pageOfBio = {
  read: bio,
  async load(_request: RouteRequest): Promise<string> {
    const name = await author();
    return this.read(name);
  },
};

export const unmarkedHelper = async (): Promise<string> => bio(await author());
