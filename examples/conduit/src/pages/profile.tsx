import { consume, type View } from "oriel";
import { Link, type LoaderData, type RouteRequest } from "oriel/router";
import { feed, profile, Viewer } from "../data.ts";
import { Follow } from "../parts/buttons.tsx";
import { Avatar, profilePath } from "../parts/byline.tsx";
import { Feed, pageOf } from "../parts/feed.tsx";
import { Tab } from "../parts/layout.tsx";
import type { ArticleList, Profile } from "../server/types.ts";

type Request = RouteRequest<"/:username/:tab?">;

export function loadProfile({ params: { username, tab }, url }: Request): Promise<[Profile, ArticleList]> {
  const filter = tab ? { favorited: username } : { author: username };
  return Promise.all([profile(username), feed(filter, pageOf(url))]);
}

export function ProfilePage({ data: [user, list] }: { data: LoaderData<typeof loadProfile> }): View {
  const viewer = consume(Viewer);
  return (
    <div class="profile-page">
      <div class="user-info">
        <Avatar of={user} class="user-img" />
        <h1>{user.username}</h1>
        <p>{user.bio}</p>
        {viewer.value?.username === user.username ? (
          <Link class="btn btn-sm" to="/settings">
            Edit Profile Settings
          </Link>
        ) : (
          <Follow key={user.username} of={user} />
        )}
      </div>
      <div class="container page">
        <Feed list={list}>
          <Tab to={profilePath(user)}>My Articles</Tab>
          <Tab to={`${profilePath(user)}/favorites`}>Favorited Articles</Tab>
        </Feed>
      </div>
    </div>
  );
}
