import { linked } from "oriel";
import { controller, endpoint } from "oriel/controller";
import { cached, form, mutation, pages } from "oriel/data";
import * as v from "valibot";

const title = cached("title", async (id: number) => `Title ${id}`);
title.set(1, (old) => old.trim());
// @ts-expect-error The key is a number.
void title("1");
// @ts-expect-error The value is text.
title.set(1, 2);

const feed = pages("feed", async (from: number | undefined, tag: string) => ({ tag, end: from ?? 0 }), {
  next: (last) => last.end,
});
export const tag: string = (await feed("news")).pages[0].tag;

const rename = mutation(async (id: number) => id, {
  optimistic: (id) => title.set(id, ""),
  invalidates: [title, feed],
});
export const renamed: number | undefined = rename.result;

const User = v.object({ user: v.object({ name: v.string() }) });
const users = controller("users", { save: endpoint("PUT", "/:id", { body: User }, () => 1) });
const save = form(users.save, { params: () => ({ id: 1 }), onSuccess: (result) => result.toFixed() });
export const view = (
  <form {...save.attributes}>
    <input {...save.field("user.name")} />
  </form>
);
// @ts-expect-error No field has this name.
save.field("name");
// @ts-expect-error The endpoint needs its params.
form(users.save);
// @ts-expect-error No field has this name.
void form(({ user }) => user.name, { schema: User }).errors.email;

linked(() => "text").value = "other";

const more = mutation(feed.more);
void more("news");

const list = cached("list", async (tag?: string, page: number = 1) => [tag, page]);
list.set("news", 2, (old) => old.slice(1));
void list.invalidate("news");

const Post = v.object({
  tags: v.array(v.string()),
  lines: v.optional(v.array(v.object({ text: v.string() }))),
  photo: v.file(),
});
const post = form((fields) => fields.photo.size, {
  schema: Post,
  onSuccess: (size, { tags }) => size + tags.length,
});
const row: number = 1;
export const fields = [post.field("tags[]"), post.field(`lines.${row}.text`), post.field("photo")];
export const bound = <textarea {...form(({ body }: { body: string }) => body).field("body")} />;
export const choice = <select {...post.field("tags[]")} multiple />;
