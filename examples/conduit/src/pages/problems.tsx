import type { View } from "oriel";
import { HttpError } from "oriel/controller";
import { Link } from "oriel/router";
import { Problem } from "../parts/fields.tsx";

export const NotFound = (): View => (
  <div class="container page">
    <h1>Not found</h1>
    <Link to="/">See the latest articles</Link>
  </div>
);

export function Failure({ error, retry }: { error: unknown; retry: () => void }): View {
  if (error instanceof HttpError && error.status === 404) return <NotFound />;
  return (
    <div class="container page">
      <h1>That did not load</h1>
      <Problem error={error} />
      <button class="btn" onclick={retry}>
        Try again
      </button>
    </div>
  );
}
