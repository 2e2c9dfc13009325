import { HttpError } from "oriel/controller";
import type { User } from "./auth.ts";
import { one } from "./database.ts";
import { notFound } from "./refusals.ts";
import type { Account, Profile } from "./types.ts";

export const accountOf = ({ email, username, bio, image }: Account): Account => ({
  email,
  username,
  bio,
  image,
});

export function userNamed(username: string): User {
  const user = one<User>("select * from users where username = ?", username);
  if (!user) throw notFound("profile");
  return user;
}

export function profileOf(id: number, viewer: User | undefined): Profile {
  const { username, bio, image } = one<User>("select * from users where id = ?", id)!;
  const following = !!one(
    "select 1 from follows where follower = ? and followed = ?",
    viewer?.id ?? null,
    id,
  );
  return { username, bio, image, following };
}

export function refuseTaken(wanted: Partial<Account>, ownId: number | null = null): void {
  const fields: Record<string, string> = {};
  for (const column of ["username", "email"] as const) {
    if (one(`select 1 from users where ${column} = ? and id is not ?`, wanted[column] ?? null, ownId))
      fields[column] = "has already been taken";
  }
  if (Object.keys(fields).length) throw new HttpError(409, "That is taken.", { fields });
}
