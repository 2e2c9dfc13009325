import { consume, type View } from "oriel";
import { form } from "oriel/data";
import { startAfresh, Viewer } from "../data.ts";
import { Action } from "../parts/buttons.tsx";
import { profilePath } from "../parts/byline.tsx";
import { Field, Fields } from "../parts/fields.tsx";
import { currentUser, session } from "../server/users.controller.ts";

export function Settings(): View {
  const viewer = consume(Viewer);
  const save = form(currentUser.update, { onSuccess: ({ user }) => startAfresh(profilePath(user)) });
  const signOut = form(session.end, { onSuccess: () => startAfresh() });
  const user = viewer.value;
  return (
    <div class="settings-page container page">
      <h1>Your Settings</h1>
      <Fields of={save} submit="Update Settings">
        <Field of={save} name="image" label="URL of profile picture" type="url" value={user?.image} />
        <Field of={save} name="username" label="Your Name" value={user?.username} />
        <Field of={save} name="bio" label="Short bio about you" rows={4} value={user?.bio} />
        <Field of={save} name="email" label="Email" type="email" value={user?.email} />
        <Field of={save} name="password" label="New Password" type="password" autocomplete="new-password" />
      </Fields>
      <Action of={signOut} class="btn-outline-danger">
        Or click here to logout.
      </Action>
    </div>
  );
}
