import { css, element } from "oriel/element";
import { controls } from "./shared-styles.ts";

const STEPS: Record<string, number> = { ArrowLeft: -1, ArrowDown: -1, ArrowRight: 1, ArrowUp: 1 };

/**
 * A form control for a number of stars.
 * @cssprop --star-size - The width of one star.
 */
export const Rating = element(
  {
    tag: "ui-rating",
    form: true,
    props: { value: Number, max: { type: Number, value: 5 } },
    events: {
      /** The user has chosen a rating. */
      change: { bubbles: true },
    },
    styles: [
      controls,
      css`
        :host {
          display: inline-block;
        }
        :host(:disabled) {
          opacity: 0.45;
          pointer-events: none;
        }
        div {
          display: flex;
          cursor: pointer;
        }
        svg {
          width: var(--star-size, 2rem);
          fill: transparent;
          stroke: var(--muted);
          stroke-linejoin: round;
        }
        .filled {
          fill: var(--accent);
          stroke: var(--accent);
        }
      `,
    ],
  },
  ({ value = 0, max, disabled }, host) => {
    function choose(stars: number): void {
      const next = Math.min(Math.max(stars, 1), max);
      if (disabled || next === value) return;
      host.value = next;
      host.emit("change");
    }

    function step(event: KeyboardEvent): void {
      if (!(event.key in STEPS)) return;
      event.preventDefault();
      choose(value + STEPS[event.key]);
    }

    return (
      <div
        role="slider"
        tabindex={disabled ? undefined : 0}
        aria-label={host.labels[0]?.textContent}
        aria-disabled={disabled}
        aria-valuemax={max}
        aria-valuenow={value}
        aria-valuetext={`${value} of ${max} stars`}
        onkeydown={step}
      >
        {Array.from({ length: max }, (_, index) => index + 1).map((stars) => (
          <svg
            key={stars}
            part="star"
            viewBox="0 0 24 24"
            class={{ filled: stars <= value }}
            onclick={() => choose(stars)}
          >
            <path d="m12 3 2.7 5.9 6.3.7-4.7 4.4 1.3 6.3-5.6-3.2-5.6 3.2L7.7 14 3 9.6l6.3-.7z" />
          </svg>
        ))}
      </div>
    );
  },
);
