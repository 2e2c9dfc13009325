import { pwa } from "oriel/pwa";
import { saved } from "../notes.ts";
import styles from "./notices.module.css";

const { online, updateReady, update } = pwa();

export function Notices() {
  return (
    <div class={styles.notices} role="status">
      {saved.error.value && <p>Your latest changes could not be saved on this device.</p>}
      {!online.value && <p>You are offline. You can keep writing.</p>}
      {updateReady.value && (
        <p>
          A new version is ready. <button onclick={update}>Update</button>
        </p>
      )}
    </div>
  );
}
