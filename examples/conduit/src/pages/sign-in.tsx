import type { View } from "oriel";
import { form } from "oriel/data";
import { Link } from "oriel/router";
import { startAfresh } from "../data.ts";
import { Field, Fields } from "../parts/fields.tsx";
import { users } from "../server/users.controller.ts";

export function SignIn(): View {
  const signIn = form(users.login, { onSuccess: () => startAfresh() });
  return (
    <div class="auth-page container page">
      <h1>Sign in</h1>
      <Link to="/register">Need an account?</Link>
      <Fields of={signIn} submit="Sign in">
        <Field of={signIn} name="email" label="Email" type="email" autocomplete="email" />
        <Field of={signIn} name="password" label="Password" type="password" autocomplete="current-password" />
      </Fields>
    </div>
  );
}

export function SignUp(): View {
  const signUp = form(users.register, { onSuccess: () => startAfresh() });
  return (
    <div class="auth-page container page">
      <h1>Sign up</h1>
      <Link to="/login">Have an account?</Link>
      <Fields of={signUp} submit="Sign up">
        <Field of={signUp} name="username" label="Username" />
        <Field of={signUp} name="email" label="Email" type="email" autocomplete="email" />
        <Field of={signUp} name="password" label="Password" type="password" autocomplete="new-password" />
      </Fields>
    </div>
  );
}
