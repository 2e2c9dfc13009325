// Each of these is a form, so that it also works without JavaScript.
import { consume, type View } from "oriel";
import { type Form, form } from "oriel/data";
import { Link } from "oriel/router";
import { article, changeArticle, feed, profile, Viewer } from "../data.ts";
import { articles } from "../server/articles.controller.ts";
import type { Preview, Profile } from "../server/types.ts";
import { profiles } from "../server/users.controller.ts";
import { Problem } from "./fields.tsx";

type ActionProps = { of: Form<never, unknown>; class?: string; children: View };

export function Action({ of, class: kind, children }: ActionProps): View {
  const viewer = consume(Viewer);
  if (!viewer.value)
    return (
      <Link class={["btn btn-sm", kind]} to="/login">
        {children}
      </Link>
    );
  return (
    <form class="action" {...of.attributes}>
      <Problem error={of.error} />
      <button class={["btn btn-sm", kind]}>{children}</button>
    </form>
  );
}

export function Favorite({ of: { slug, favorited, favoritesCount } }: { of: Preview }): View {
  const options = {
    params: () => ({ slug }),
    optimistic: () =>
      changeArticle(slug, { favorited: !favorited, favoritesCount: favoritesCount + (favorited ? -1 : 1) }),
    invalidates: [article, feed],
  };
  const add = form(articles.favorite, options);
  const remove = form(articles.unfavorite, options);
  return (
    <Action of={favorited ? remove : add} class={favorited ? "btn-primary" : "btn-outline-primary"}>
      <i class="ion-heart" /> {favorited ? "Unfavorite" : "Favorite"} ({favoritesCount})
    </Action>
  );
}

export function Follow({ of: { username, following } }: { of: Profile }): View {
  const options = { params: () => ({ username }), invalidates: [profile, article, feed] };
  const follow = form(profiles.follow, options);
  const unfollow = form(profiles.unfollow, options);
  return (
    <Action of={following ? unfollow : follow}>
      {following ? "Unfollow" : "Follow"} {username}
    </Action>
  );
}
