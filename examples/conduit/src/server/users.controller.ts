import { controller, endpoint } from "oriel/controller";
import {
  digestOf,
  hashPassword,
  isPasswordOf,
  realWorld,
  signedIn,
  startSession,
  type User,
} from "./auth.ts";
import { one, run } from "./database.ts";
import { wrongPassword } from "./refusals.ts";
import { Login, NewUser, UserChanges } from "./schemas.ts";
import { accountOf, profileOf, refuseTaken, userNamed } from "./users.ts";

export const users = controller(
  "users",
  {
    register: endpoint("POST", "/", { body: NewUser, status: 201 }, async (context) => {
      const { username, email, password } = context.body;
      const hash = await hashPassword(password);
      refuseTaken({ username, email });
      const id = run("insert into users (username, email, password) values (?, ?, ?)", username, email, hash);
      context.afterForm("/");
      return { user: { ...accountOf(userNamed(username)), token: startSession(id, context) } };
    }),
    login: endpoint("POST", "/login", { body: Login }, async (context) => {
      const { email, password } = context.body;
      const user = one<User>("select * from users where email = ?", email);
      if (!(await isPasswordOf(user, password)) || !user) throw wrongPassword();
      context.afterForm("/");
      return { user: { ...accountOf(user), token: startSession(user.id, context) } };
    }),
  },
  realWorld,
);

export const currentUser = controller(
  "user",
  {
    find: endpoint("GET", "/", ({ locals }) => ({
      user: { ...accountOf(signedIn(locals)), token: locals.token },
    })),
    update: endpoint("PUT", "/", { body: UserChanges }, async ({ body, locals, afterForm }) => {
      const old = signedIn(locals);
      const user = { ...old, ...body };
      const hash = body.password ? await hashPassword(body.password) : null;
      refuseTaken(user, old.id);
      const sql =
        "update users set username = ?, email = ?, bio = ?, image = ?, password = coalesce(?, password) where id = ?";
      run(sql, user.username, user.email, user.bio || null, user.image || null, hash, old.id);
      // Whoever knew the old password is signed out.
      if (hash) run("delete from sessions where user = ? and digest != ?", old.id, digestOf(locals.token));
      afterForm(`/profile/${encodeURIComponent(user.username)}`);
      return { user: { ...accountOf(userNamed(user.username)), token: locals.token } };
    }),
  },
  realWorld,
);

/** Beyond the specification: who is signed in, with no token that would end up in a page, and signing out. */
export const session = controller(
  "session",
  {
    find: endpoint("GET", "/", ({ locals }) => ({ user: locals.user ? accountOf(locals.user) : null })),
    end: endpoint("DELETE", "/", ({ locals, cookies, afterForm }) => {
      run("delete from sessions where digest = ?", digestOf(locals.token));
      cookies.delete("session");
      afterForm("/");
    }),
  },
  realWorld,
);

export const profiles = controller(
  "profiles",
  {
    find: endpoint("GET", "/:username", ({ params, locals }) => ({
      profile: profileOf(userNamed(params.username).id, locals.user),
    })),
    follow: endpoint("POST", "/:username/follow", ({ params, locals }) => {
      const [viewer, { id }] = [signedIn(locals), userNamed(params.username)];
      run("insert or ignore into follows values (?, ?)", viewer.id, id);
      return { profile: profileOf(id, viewer) };
    }),
    unfollow: endpoint("DELETE", "/:username/follow", ({ params, locals }) => {
      const [viewer, { id }] = [signedIn(locals), userNamed(params.username)];
      run("delete from follows where follower = ? and followed = ?", viewer.id, id);
      return { profile: profileOf(id, viewer) };
    }),
  },
  realWorld,
);
