import { computed, consume, createContext, provide, type Signal, signal } from "oriel";
import { css, element } from "oriel/element";
import { controls } from "./shared-styles.ts";

type Scheme = "light" | "dark";

/** The colour scheme of the nearest `<ui-theme>`. It can be written too. */
const SchemeContext = createContext<{ scheme: Signal<Scheme> }>({ scheme: signal("light") });

/** Gives its children a colour scheme, as custom properties and as context. */
export const Theme = element(
  {
    tag: "ui-theme",
    props: { scheme: { type: String, values: ["light", "dark"], value: "light", reflect: true } },
    styles: css`
      :host {
        --surface: light-dark(#fff, #1f232b);
        --page: light-dark(#f4f2ee, #14171c);
        --line: light-dark(#dcd8d0, #3a404c);
        --muted: light-dark(#625e57, #a4abb8);
        --accent: light-dark(#a8480b, #f5b056);
        display: block;
        color-scheme: light;
        color: light-dark(#22201d, #eceef2);
      }
      :host([scheme="dark"]) {
        color-scheme: dark;
      }
    `,
  },
  (props, host) => {
    const scheme = computed(
      () => props.scheme,
      (next) => (host.scheme = next),
    );
    provide(SchemeContext, { scheme });
    return <slot />;
  },
);

/** Switches the nearest `<ui-theme>`, however many shadow roots lie in between. */
export const ThemeSwitch = element(
  {
    tag: "ui-theme-switch",
    styles: [
      controls,
      css`
        button {
          padding: 0.35rem 0.9rem;
          border: 1px solid var(--line);
          border-radius: 1rem;
          background: var(--surface);
        }
      `,
    ],
  },
  () => {
    const theme = consume(SchemeContext);
    const other = computed(() => (theme.value.scheme.value === "dark" ? "light" : "dark"));
    return (
      <button onclick={() => (theme.value.scheme.value = other.value)}>Use {other.value} colours</button>
    );
  },
);
