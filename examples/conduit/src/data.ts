import { createContext } from "oriel";
import { cached, clearCache } from "oriel/data";
import { navigate } from "oriel/router";
import { articles, tags } from "./server/articles.controller.ts";
import type { Account, Article } from "./server/types.ts";
import { profiles, session } from "./server/users.controller.ts";

export const PAGE_SIZE = 10;

interface Filter {
  following?: boolean;
  tag?: string;
  author?: string;
  favorited?: string;
}

// What has been read opens at once on Back, and offline.
const kept = { persist: true, staleTime: 30_000 };

export const account = cached("account", async () => (await session.find()).user, kept);
export const popularTags = cached("tags", async () => (await tags.list()).tags, kept);
export const article = cached(
  "article",
  async (slug: string) => (await articles.find({ params: { slug } })).article,
  kept,
);
export const comments = cached(
  "comments",
  async (slug: string) => (await articles.comments({ params: { slug } })).comments,
  kept,
);
export const profile = cached(
  "profile",
  async (username: string) => (await profiles.find({ params: { username } })).profile,
  kept,
);
export const feed = cached(
  "feed",
  ({ following, ...filter }: Filter, page: number) =>
    (following ? articles.feed : articles.list)({
      query: { ...filter, limit: PAGE_SIZE, offset: (page - 1) * PAGE_SIZE },
    }),
  kept,
);

/** Changes an article wherever it is shown. */
export function changeArticle(slug: string, change: Partial<Article>): void {
  article.set(slug, (old) => ({ ...old, ...change }));
  feed.setAll((old) => ({
    ...old,
    articles: old.articles.map((one) => (one.slug === slug ? { ...one, ...change } : one)),
  }));
}

/** After a change of user, nothing that was read for the one before still holds. */
export async function startAfresh(path = "/"): Promise<void> {
  await clearCache();
  await navigate(path);
}

/** Who is signed in. */
export const Viewer = createContext<Account | null>(null);
