import { Link } from "oriel/router";
import styles from "./pages.module.css";

export function NotFound() {
  return (
    <div class={styles.page}>
      <h1>Page not found</h1>
      <p class={styles.muted}>There is nothing at this address. It may have been deleted.</p>
      <p>
        <Link to="/">Back to your notes</Link>
      </p>
    </div>
  );
}
