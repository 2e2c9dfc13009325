import type { View } from "oriel";
import { href, Link, type RouterUrl, url } from "oriel/router";
import { PAGE_SIZE } from "../data.ts";
import type { ArticleList } from "../server/types.ts";
import { Favorite } from "./buttons.tsx";
import { Byline } from "./byline.tsx";

export const pageOf = ({ searchParams }: RouterUrl): number =>
  Number(searchParams.get("page")?.match(/^[1-9]\d{0,5}$/)?.[0] ?? 1);

export const Tags = ({ tags }: { tags: string[] }): View => (
  <div class="tag-list">
    {tags.map((tag) => (
      <Link key={tag} class="tag-default tag-pill" to={href("/tag/:tag", { tag })}>
        {tag}
      </Link>
    ))}
  </div>
);

function PageLink({ page }: { page: number }): View {
  const search = new URLSearchParams({ ...Object.fromEntries(url.value.searchParams), page: String(page) });
  const active = pageOf(url.value) === page;
  return (
    <li class={["page-item", { active }]}>
      <Link class="page-link" to={`?${search}`} aria-current={active && "page"}>
        {page}
      </Link>
    </li>
  );
}

export function Feed({ list, children }: { list: ArticleList; children: View }): View {
  const length = Math.ceil(list.articlesCount / PAGE_SIZE);
  return (
    <div class="feed">
      <ul class="feed-toggle nav nav-pills">{children}</ul>
      {!list.articles.length && <p class="empty-feed-message">No articles are here yet.</p>}
      {list.articles.map((article) => (
        <article key={article.slug} class="article-preview">
          <Byline of={article}>
            <Favorite of={article} />
          </Byline>
          <Link class="preview-link" to={href("/article/:slug", { slug: article.slug })} preload="data">
            <h2>{article.title}</h2>
            <p>{article.description}</p>
            <span>Read more...</span>
          </Link>
          <Tags tags={article.tagList} />
        </article>
      ))}
      <ul class="pagination">
        {length > 1 && Array.from({ length }, (_, at) => <PageLink page={at + 1} />)}
      </ul>
    </div>
  );
}
