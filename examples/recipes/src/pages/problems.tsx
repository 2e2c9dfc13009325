import type { View } from "oriel";
import { HttpError } from "oriel/controller";
import { Link } from "oriel/router";

export function NotFound(): View {
  return (
    <div class="empty">
      <h1>Not in the larder</h1>
      <p>There is no recipe or page at this address.</p>
      <Link to="/" class="primary">
        Browse the recipes
      </Link>
    </div>
  );
}

export function Failure({ error, retry }: { error: unknown; retry: () => void }): View {
  return (
    <>
      {error instanceof HttpError && error.status === 404 ? (
        <NotFound />
      ) : (
        <div class="empty" role="alert">
          <h1>That did not load</h1>
          <p>The server could not be reached, or could not answer.</p>
          <button class="primary with-script" onclick={() => retry()}>
            Try again
          </button>
        </div>
      )}
    </>
  );
}
