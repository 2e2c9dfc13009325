import type { View } from "oriel";
import { href, Link } from "oriel/router";
import type { Comment, Preview } from "../server/types.ts";

// One time zone, so that the server and the browser write the same day.
const days = new Intl.DateTimeFormat("en-US", { dateStyle: "long", timeZone: "UTC" });

export const profilePath = ({ username }: { username: string }): string =>
  href("/profile/:username", { username });

export const Avatar = (props: { of: { image: string | null }; class?: string }): View => (
  <img class={props.class} src={props.of.image ?? "/default-avatar.svg"} alt="" />
);

type BylineProps = { of: Preview | Comment; class?: string; avatar?: string; children: View };

export const Byline = ({ of, class: kind = "article-meta", avatar, children }: BylineProps): View => (
  <div class={kind}>
    <Avatar of={of.author} class={avatar} />
    <div class="info">
      <Link class="author" to={profilePath(of.author)}>
        {of.author.username}
      </Link>
      <span class="date">{days.format(new Date(of.createdAt))}</span>
    </div>
    {children}
  </div>
);
