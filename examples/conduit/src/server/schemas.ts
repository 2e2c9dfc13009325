// The messages are the specification's, and each follows its field's name.
import * as v from "valibot";

const BLANK = "can't be blank";
const INVALID = "is invalid";

const line = (most: number): v.GenericSchema<string> =>
  v.pipe(v.string(BLANK), v.trim(), v.maxLength(most, `is too long (at most ${most} characters)`));
const required = (most: number): v.GenericSchema<string> => v.pipe(line(most), v.nonEmpty(BLANK));

/** The API has a body's fields under one name, as in `{ user: { email } }`. A form sends them bare. */
function under<Input, Output>(
  name: string,
  fields: v.GenericSchema<Input, Output>,
  fromForm = (bare: Record<string, unknown>): unknown => bare,
): v.GenericSchema<Input, Output> {
  return v.pipe(
    v.any(),
    v.transform((body) => body?.[name] ?? fromForm({ ...body })),
    fields,
  );
}

const email = v.pipe(required(254), v.email(INVALID));
const username = v.pipe(
  required(50),
  v.regex(/^[\p{L}\p{N}][\p{L}\p{N}_.-]*$/u, "can only have letters, digits, dots and dashes"),
);
const password = v.pipe(v.string(BLANK), v.nonEmpty(BLANK));
const newPassword = v.pipe(password, v.minLength(8, "is too short (at least 8 characters)"));
const bio = v.nullable(line(1000));
const image = v.nullable(v.pipe(line(2000), v.regex(/^(https?:\/\/\S+)?$/, INVALID)));

export const Login = under("user", v.object({ email, password }, BLANK));
export const NewUser = under("user", v.object({ username, email, password: newPassword }, BLANK));
export const UserChanges = under(
  "user",
  v.partial(v.object({ username, email, password: newPassword, bio, image })),
  // A field that is left empty keeps the old password.
  (bare) => ({ ...bare, password: bare.password || undefined }),
);

// A form sends the tags as one text. Dots alone could not be part of a tag's address.
const tagList = v.pipe(
  v.union([v.string(), v.array(v.string())], INVALID),
  v.transform((given) => (Array.isArray(given) ? given : given.split(",")).map((tag) => tag.trim())),
  v.transform((tags) => [...new Set(tags)].filter((tag) => !/^\.*$/.test(tag))),
  v.check(
    (tags) => tags.length <= 10 && tags.every((tag) => tag.length <= 50),
    "is too long (at most 10 tags of 50 characters)",
  ),
);
// Not trimmed, since an indent means something in Markdown.
const markdown = v.pipe(
  v.string(BLANK),
  v.regex(/\S/, BLANK),
  v.maxLength(50_000, "is too long (at most 50000 characters)"),
);
const draft = v.object(
  { title: required(200), description: required(500), body: markdown, tagList: v.optional(tagList) },
  BLANK,
);
export type Draft = v.InferOutput<typeof draft>;

export const NewArticle = under("article", draft);
export const ArticleChanges = under("article", v.partial(draft));
export const NewComment = under("comment", v.object({ body: required(5000) }, BLANK));

const count = v.pipe(v.string(), v.digits(), v.toNumber(), v.safeInteger());
export const Search = v.object({
  tag: v.optional(v.string()),
  author: v.optional(v.string()),
  favorited: v.optional(v.string()),
  limit: v.optional(v.pipe(count, v.toMaxValue(100)), "20"),
  offset: v.optional(count, "0"),
});
export type Search = v.InferOutput<typeof Search>;
