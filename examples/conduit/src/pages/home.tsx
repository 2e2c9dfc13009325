import { consume, type View } from "oriel";
import { href, type LoaderData, type PageProps, redirect, type RouteRequest } from "oriel/router";
import { account, feed, popularTags, Viewer } from "../data.ts";
import { Feed, pageOf, Tags } from "../parts/feed.tsx";
import { Tab } from "../parts/layout.tsx";
import type { ArticleList } from "../server/types.ts";

export async function loadHome({ params, url }: RouteRequest): Promise<[ArticleList, string[]]> {
  const following = url.searchParams.get("feed") === "following";
  if (following && !(await account())) throw redirect("/login");
  return Promise.all([feed({ tag: params.tag, following }, pageOf(url)), popularTags()]);
}

export function Home({
  params: { tag },
  data: [list, tags],
}: PageProps<string, LoaderData<typeof loadHome>>): View {
  const viewer = consume(Viewer);
  return (
    <div class="home-page">
      <div class="banner">
        <h1 class="logo-font">conduit</h1>
        <p>A place to share your knowledge.</p>
      </div>
      <div class="container page">
        <Feed list={list}>
          {viewer.value && <Tab to="/?feed=following">Your Feed</Tab>}
          <Tab to="/">Global Feed</Tab>
          {tag && <Tab to={href("/tag/:tag", { tag })}>#{tag}</Tab>}
        </Feed>
        <div class="sidebar">
          <h2>Popular Tags</h2>
          <Tags tags={tags} />
        </div>
      </div>
    </div>
  );
}
