import { randomBytes } from "node:crypto";
import type { User } from "./auth.ts";
import { all, one, run } from "./database.ts";
import { forbidden, notFound } from "./refusals.ts";
import type { Draft, Search } from "./schemas.ts";
import type { Article, ArticleList, Comment, Preview } from "./types.ts";
import { profileOf } from "./users.ts";

interface Row extends Pick<Article, "slug" | "title" | "description" | "body" | "createdAt" | "updatedAt"> {
  id: number;
  author: number;
  /** A JSON list. */
  tags: string;
}

export function articleRow(slug: string): Row {
  const row = one<Row>("select * from articles where slug = ?", slug);
  if (!row) throw notFound("article");
  return row;
}

export function ownArticleRow(slug: string, user: User): Row {
  const row = articleRow(slug);
  if (row.author !== user.id) throw forbidden("article");
  return row;
}

function previewOf({ id, author, tags, body: _, ...rest }: Row, viewer: User | undefined): Preview {
  const sql = "select count(*) as total, sum(user = ?) as own from favorites where article = ?";
  const { total, own } = one<{ total: number; own: number | null }>(sql, viewer?.id ?? null, id)!;
  return {
    ...rest,
    tagList: JSON.parse(tags),
    favorited: !!own,
    favoritesCount: total,
    author: profileOf(author, viewer),
  };
}

export function findArticle(slug: string, viewer: User | undefined): { article: Article } {
  const row = articleRow(slug);
  return { article: { ...previewOf(row, viewer), body: row.body } };
}

export function listArticles(search: Search, viewer: User | undefined, follower?: User): ArticleList {
  const matching = `from articles
    where (?1 is null or ?1 in (select value from json_each(tags)))
      and (?2 is null or author = (select id from users where username = ?2))
      and (?3 is null or id in (select article from favorites join users on users.id = user where username = ?3))
      and (?4 is null or author in (select followed from follows where follower = ?4))`;
  const values = [search.tag, search.author, search.favorited, follower?.id].map((value) => value ?? null);
  const rows = all<Row>(
    `select * ${matching} order by id desc limit ?5 offset ?6`,
    ...values,
    search.limit,
    search.offset,
  );
  const { total } = one<{ total: number }>(`select count(*) as total ${matching}`, ...values)!;
  return { articles: rows.map((row) => previewOf(row, viewer)), articlesCount: total };
}

function slugFor(title: string): string {
  const slug =
    title
      .toLowerCase()
      .match(/[\p{L}\p{M}\p{N}]+/gu)
      ?.join("-") ?? "article";
  // `/api/articles/feed` is an endpoint of its own.
  const isTaken = slug === "feed" || one("select 1 from articles where slug = ?", slug);
  return isTaken ? `${slug}-${randomBytes(4).toString("hex")}` : slug;
}

/** Gives the new article's slug. */
export function insertArticle(author: number, { title, description, body, tagList = [] }: Draft): string {
  const slug = slugFor(title);
  const sql = "insert into articles values (null, ?1, ?2, ?3, ?4, ?5, ?6, ?7, ?7)";
  run(sql, slug, author, title, description, body, JSON.stringify(tagList), new Date().toISOString());
  return slug;
}

/** Gives its slug, which changes with its title. */
export function updateArticle(row: Row, changes: Partial<Draft>): string {
  const { title, description, body, tagList } = { ...row, ...changes };
  const slug = title === row.title ? row.slug : slugFor(title);
  const sql =
    "update articles set slug = ?, title = ?, description = ?, body = ?, tags = ?, updatedAt = ? where id = ?";
  run(
    sql,
    slug,
    title,
    description,
    body,
    tagList ? JSON.stringify(tagList) : row.tags,
    new Date().toISOString(),
    row.id,
  );
  return slug;
}

export function commentsOn(slug: string, viewer: User | undefined, only: number | null = null): Comment[] {
  const sql = `select id, body, createdAt, createdAt as updatedAt, author from comments
    where article = ?1 and (?2 is null or id = ?2) order by id desc`;
  const rows = all<Omit<Comment, "author"> & { author: number }>(sql, articleRow(slug).id, only);
  return rows.map((row) => ({ ...row, author: profileOf(row.author, viewer) }));
}
