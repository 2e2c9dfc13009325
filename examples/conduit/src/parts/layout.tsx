import { computed, provide, type View } from "oriel";
import { pwa } from "oriel/pwa";
import { Link, navigating, url } from "oriel/router";
import { Viewer } from "../data.ts";
import type { Account } from "../server/types.ts";
import { Avatar, profilePath } from "./byline.tsx";

/** A tab stays current on each page of its feed. */
export function Tab({ to, children }: { to: string; children: View }): View {
  const feed = url.value.searchParams.get("feed");
  const active = to === url.value.pathname + (feed ? `?feed=${feed}` : "");
  return (
    <li class="nav-item">
      <Link class={["nav-link", { active }]} to={to} aria-current={active && "page"}>
        {children}
      </Link>
    </li>
  );
}

export function Layout({ data: user, children }: { data: Account | null; children: View }): View {
  const viewer = computed(() => user);
  provide(Viewer, viewer);
  const { online, updateReady, update } = pwa();
  return (
    <>
      <nav class="navbar container">
        <Link class="navbar-brand" to="/">
          conduit
        </Link>
        <ul class="nav navbar-nav">
          <Tab to="/">Home</Tab>
          {user ? <Tab to="/editor">New Article</Tab> : <Tab to="/login">Sign in</Tab>}
          {user ? <Tab to="/settings">Settings</Tab> : <Tab to="/register">Sign up</Tab>}
          {user && (
            <Tab to={profilePath(user)}>
              <Avatar of={user} class="user-pic" /> {user.username}
            </Tab>
          )}
        </ul>
      </nav>
      <div class="notices" role="status">
        {!online.value && <p>You are offline. Pages that you have read still open.</p>}
        {updateReady.value && <button onclick={update}>Update Conduit</button>}
      </div>
      <main aria-busy={!!navigating.value}>{children}</main>
      <footer class="container">The RealWorld app, built with Oriel.</footer>
    </>
  );
}
