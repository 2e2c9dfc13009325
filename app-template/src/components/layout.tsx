import type { View } from "oriel";
import { pwa } from "oriel/pwa";
import { Link } from "oriel/router";
import { name } from "../about.ts";
import styles from "./layout.module.css";
import { Notices } from "./notices.tsx";

const { canInstall, install } = pwa();

export function Layout({ children }: { children?: View }) {
  return (
    <>
      <header class={styles.header}>
        <span class={styles.brand}>
          <img src={`${import.meta.env.BASE_URL}icons/icon.svg`} alt="" width="32" height="32" />
          <span>{name}</span>
        </span>
        <nav class={styles.nav} aria-label="Main">
          <Link to="/">Notes</Link>
          <Link to="/about">About</Link>
        </nav>
        {canInstall.value && <button onclick={install}>Install</button>}
      </header>
      <main class={styles.main}>{children}</main>
      <Notices />
    </>
  );
}
