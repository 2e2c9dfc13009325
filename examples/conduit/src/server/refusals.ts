// Each has a message for people, and in `fields` the specification's word for it.
import { HttpError } from "oriel/controller";

export const notFound = (thing: string): HttpError =>
  new HttpError(404, `No such ${thing}.`, { fields: { [thing]: "not found" } });

export const forbidden = (thing: string): HttpError =>
  new HttpError(403, `Only its author can change this ${thing}.`, { fields: { [thing]: "forbidden" } });

export const signedOut = (): HttpError =>
  new HttpError(401, "Sign in first.", { fields: { token: "is missing" } });

export const wrongPassword = (): HttpError =>
  new HttpError(401, "Wrong email or password.", { fields: { credentials: "invalid" } });
