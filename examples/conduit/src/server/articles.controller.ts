import { controller, endpoint } from "oriel/controller";
import {
  articleRow,
  commentsOn,
  findArticle,
  insertArticle,
  listArticles,
  ownArticleRow,
  updateArticle,
} from "./articles.ts";
import { realWorld, signedIn } from "./auth.ts";
import { all, one, run } from "./database.ts";
import { forbidden, notFound } from "./refusals.ts";
import { ArticleChanges, NewArticle, NewComment, Search } from "./schemas.ts";

export const articles = controller(
  "articles",
  {
    list: endpoint("GET", "/", { query: Search }, ({ query, locals }) => listArticles(query, locals.user)),
    feed: endpoint("GET", "/feed", { query: Search }, ({ query, locals }) =>
      listArticles(query, locals.user, signedIn(locals)),
    ),
    find: endpoint("GET", "/:slug", ({ params, locals }) => findArticle(params.slug, locals.user)),
    create: endpoint("POST", "/", { body: NewArticle, status: 201 }, ({ body, locals, afterForm }) => {
      const slug = insertArticle(signedIn(locals).id, body);
      afterForm(`/article/${slug}`);
      return findArticle(slug, locals.user);
    }),
    update: endpoint("PUT", "/:slug", { body: ArticleChanges }, ({ params, body, locals, afterForm }) => {
      const slug = updateArticle(ownArticleRow(params.slug, signedIn(locals)), body);
      afterForm(`/article/${slug}`);
      return findArticle(slug, locals.user);
    }),
    remove: endpoint("DELETE", "/:slug", ({ params, locals, afterForm }) => {
      run("delete from articles where id = ?", ownArticleRow(params.slug, signedIn(locals)).id);
      afterForm("/");
    }),

    favorite: endpoint("POST", "/:slug/favorite", ({ params, locals }) => {
      run(
        "insert or ignore into favorites (user, article) values (?, ?)",
        signedIn(locals).id,
        articleRow(params.slug).id,
      );
      return findArticle(params.slug, locals.user);
    }),
    unfavorite: endpoint("DELETE", "/:slug/favorite", ({ params, locals }) => {
      run(
        "delete from favorites where user = ? and article = ?",
        signedIn(locals).id,
        articleRow(params.slug).id,
      );
      return findArticle(params.slug, locals.user);
    }),

    comments: endpoint("GET", "/:slug/comments", ({ params, locals }) => ({
      comments: commentsOn(params.slug, locals.user),
    })),
    addComment: endpoint(
      "POST",
      "/:slug/comments",
      { body: NewComment, status: 201 },
      ({ params, body, locals }) => {
        const sql = "insert into comments (author, article, body, createdAt) values (?, ?, ?, ?)";
        const id = run(
          sql,
          signedIn(locals).id,
          articleRow(params.slug).id,
          body.body,
          new Date().toISOString(),
        );
        return { comment: commentsOn(params.slug, locals.user, id)[0] };
      },
    ),
    removeComment: endpoint("DELETE", "/:slug/comments/:id", ({ params, locals }) => {
      const user = signedIn(locals);
      const sql = "select author from comments where id = ? and article = ?";
      const comment = one<{ author: number }>(sql, params.id, articleRow(params.slug).id);
      if (!comment) throw notFound("comment");
      if (comment.author !== user.id) throw forbidden("comment");
      run("delete from comments where id = ?", params.id);
    }),
  },
  realWorld,
);

export const tags = controller(
  "tags",
  {
    list: endpoint("GET", "/", () => {
      const sql =
        "select value from articles, json_each(tags) group by value order by count(*) desc, value limit 20";
      return { tags: all<{ value: string }>(sql).map(({ value }) => value) };
    }),
  },
  realWorld,
);
