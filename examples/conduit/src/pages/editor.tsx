import type { View } from "oriel";
import { type Form, form } from "oriel/data";
import { href, navigate } from "oriel/router";
import { article, feed, popularTags } from "../data.ts";
import { Field, Fields } from "../parts/fields.tsx";
import { articles } from "../server/articles.controller.ts";
import type { Article } from "../server/types.ts";

const publishing = {
  invalidates: [article, feed, popularTags],
  onSuccess({ article: saved }: { article: Article }): Promise<boolean> {
    article.set(saved.slug, saved);
    return navigate(href("/article/:slug", { slug: saved.slug }));
  },
};

type Draft = Form<"title" | "description" | "body" | "tagList", unknown>;

const Editor = ({ draft, from }: { draft: Draft; from?: Article }): View => (
  <div class="editor-page container page">
    <h1>{from ? "Edit Article" : "New Article"}</h1>
    <Fields of={draft} submit="Publish Article">
      <Field of={draft} name="title" label="Article Title" value={from?.title} />
      <Field of={draft} name="description" label="What's this article about?" value={from?.description} />
      <Field of={draft} name="body" label="Write your article (in markdown)" rows={12} value={from?.body} />
      <Field of={draft} name="tagList" label="Enter tags" value={from?.tagList.join(", ")} />
      <small>Put commas between tags.</small>
    </Fields>
  </div>
);

export function NewArticle(): View {
  const draft = form(articles.create, publishing);
  return <Editor draft={draft} />;
}

export function EditArticle({ data }: { data: Article }): View {
  const draft = form(articles.update, { ...publishing, params: () => ({ slug: data.slug }) });
  return <Editor key={data.slug} draft={draft} from={data} />;
}
