import { createHash, randomBytes, scrypt, timingSafeEqual } from "node:crypto";
import { type ControllerOptions, type Locals, type RequestContext } from "oriel/controller";
import { one, run } from "./database.ts";
import { signedOut } from "./refusals.ts";
import type { Account } from "./types.ts";

export interface User extends Account {
  id: number;
  /** A salt and a hash. */
  password: string;
}

declare module "oriel/controller" {
  interface Locals {
    user?: User;
    token?: string;
  }
}

const MONTH = 30 * 24 * 3600;

function derive(password: string, salt: string): Promise<Buffer> {
  return new Promise((resolve, reject) => {
    scrypt(password.normalize(), salt, 32, { p: 5 }, (error, key) => (error ? reject(error) : resolve(key)));
  });
}

export async function hashPassword(password: string): Promise<string> {
  const salt = randomBytes(16).toString("hex");
  return `${salt}:${(await derive(password, salt)).toString("hex")}`;
}

/** It takes as long when there is no such user. */
export async function isPasswordOf(user: User | undefined, password: string): Promise<boolean> {
  const [salt, hash] = user?.password.split(":") ?? [""];
  const given = await derive(password, salt);
  return !!user && timingSafeEqual(given, Buffer.from(hash, "hex"));
}

/** Only this is stored, so that a copy of the database opens no session. */
export const digestOf = (token = ""): string => createHash("sha256").update(token).digest("hex");

export function startSession(id: number, { cookies }: RequestContext): string {
  const token = randomBytes(32).toString("base64url");
  run("delete from sessions where expires < ?", Date.now());
  run("insert into sessions values (?, ?, ?)", digestOf(token), id, Date.now() + MONTH * 1000);
  cookies.set("session", token, { maxAge: MONTH });
  return token;
}

export function signedIn({ user }: Locals): User {
  if (!user) throw signedOut();
  return user;
}

/** For every controller. The app's own pages send a cookie, and other clients the specification's header. */
export const realWorld: ControllerOptions = {
  before({ request, cookies, locals }) {
    locals.token = request.headers.get("authorization")?.replace(/^Token /i, "") ?? cookies.get("session");
    const sql = "select users.* from sessions join users on id = user where digest = ? and expires > ?";
    locals.user = one<User>(sql, digestOf(locals.token), Date.now());
  },
  formatError({ message, fields }) {
    const faults = Object.entries(fields).map(([path, text]) => [path, [text]]);
    return { errors: faults.length ? Object.fromEntries(faults) : { body: [message] } };
  },
};
