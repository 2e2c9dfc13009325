import { effect, signal } from "oriel";
import { css, element } from "oriel/element";
import { slotted } from "oriel/sensors";
import { controls } from "./shared-styles.ts";

/** One panel of `<ui-tabs>`. */
export const Tab = element(
  {
    tag: "ui-tab",
    props: {
      /** The text of its tab. */
      label: { type: String, value: "" },
    },
    styles: css`
      :host(:not([hidden])) {
        display: block;
        padding-top: 1.25rem;
      }
    `,
  },
  ({ label }) => (
    <host role="tabpanel" aria-label={label}>
      <slot />
    </host>
  ),
);

/**
 * Shows one of its `<ui-tab>` children at a time.
 * @slot - The panels.
 * @slot end - Shown at the end of the row of tabs.
 */
export const Tabs = element(
  {
    tag: "ui-tabs",
    props: {
      /** The index of the panel that is shown. */
      selected: { type: Number, value: 0, reflect: true, event: "tab-change" },
    },
    styles: [
      controls,
      css`
        :host {
          display: block;
        }
        header {
          display: flex;
          flex-wrap: wrap;
          align-items: baseline;
          justify-content: space-between;
          border-bottom: 1px solid var(--line);
        }
        button {
          margin: 0 1.5rem -1px 0;
          padding: 0.6rem 0;
          border-bottom: 2px solid transparent;
          color: var(--muted);
          font-weight: 600;
        }
        [aria-selected="true"] {
          border-color: var(--accent);
          color: inherit;
        }
      `,
    ],
  },
  ({ selected }, host) => {
    const slot = signal<HTMLSlotElement>();
    const panels = slotted<InstanceType<typeof Tab>>(slot, "ui-tab");
    effect(() => panels.value.forEach((panel, index) => (panel.hidden = index !== selected)));

    function move(event: KeyboardEvent & { currentTarget: HTMLElement }): void {
      const count = panels.value.length;
      const next = { ArrowLeft: selected - 1, ArrowRight: selected + 1, Home: 0, End: -1 }[event.key];
      if (next === undefined) return;
      event.preventDefault();
      host.selected = (next + count) % count;
      event.currentTarget.querySelectorAll("button")[host.selected].focus();
    }

    return (
      <>
        <header>
          <div role="tablist" onkeydown={move}>
            {panels.value.map((panel, index) => (
              <button
                key={panel}
                part="tab"
                role="tab"
                aria-selected={index === selected}
                tabindex={index === selected ? 0 : -1}
                onclick={() => (host.selected = index)}
              >
                {panel.label}
              </button>
            ))}
          </div>
          <slot name="end" />
        </header>
        <slot ref={slot} />
      </>
    );
  },
);
