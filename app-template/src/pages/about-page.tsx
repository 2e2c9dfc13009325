import { pwa } from "oriel/pwa";
import { description, name } from "../about.ts";
import { notes, saved } from "../notes.ts";
import styles from "./pages.module.css";

export default async function AboutPage() {
  const { offlineReady } = pwa();
  const backup = await saved.backup();

  return (
    <div class={styles.page}>
      {/* With $await, the page appears only once the picture has loaded. */}
      <img $await src={`${import.meta.env.BASE_URL}icons/icon.svg`} alt="" width="72" height="72" />
      <h1>About {name}</h1>
      <p class={styles.muted}>{description}</p>
      <dl class={styles.facts}>
        <dt>Notes</dt>
        <dd>
          {notes.items.length} ({(backup.size / 1000).toFixed(1)} kB)
        </dd>
        <dt>Ready for offline use</dt>
        <dd>{offlineReady.value ? "Yes" : import.meta.env.DEV ? "Only in a build" : "Not yet"}</dd>
        <dt>Space left</dt>
        <dd>
          {/* With $defer, this starts when the browser is idle, and holds nothing up. */}
          <SpaceLeft $defer="idle" $fallback="Measuring…" $catch={() => "Unknown"} />
        </dd>
      </dl>
    </div>
  );
}

async function SpaceLeft() {
  const { quota = 0, usage = 0 } = await navigator.storage.estimate();
  return <>{Math.round((quota - usage) / 1e6).toLocaleString()} MB</>;
}
