import { awaitedTag } from "../../dom/attributes/late-definition.ts";
import type { Block } from "../../dom/block.ts";
import { START_VIEW, type Startable } from "../../dom/placement.ts";
import { owner, runWithOwner } from "../../reactivity/owner.ts";
import { signal } from "../../reactivity/signal.ts";
import { watch } from "../../reactivity/watcher.ts";
import { type Progress, progressOf } from "../gates/progress.ts";

export const isCustomElement = (element: Element): boolean => START_VIEW in element || !!awaitedTag(element);

/**
 * Follows a custom element until it is defined and, if it is Oriel's, until its view is ready. A gate keeps the
 * element out of the document, so its view is started here, and gets the context and the `$catch` of this place.
 */
export function customElementProgress(element: Startable, name: string): Progress {
  const parent = owner!;
  const tag = awaitedTag(element);
  const isDefined = signal(!tag);
  const view = signal<{ block: Block | undefined }>();
  const ready = { value: element };

  watch(() => {
    if (isDefined.value) {
      view.value = { block: runWithOwner(parent, () => element[START_VIEW]?.(parent)) };
    } else {
      void customElements.whenDefined(tag!).then(() => {
        customElements.upgrade(element);
        isDefined.value = true;
      });
    }
  });

  const inner = (): Progress | undefined => progressOf(view.value?.block);
  return {
    name,
    stage: () => (view.value ? (inner()?.stage() ?? "ready") : "pending"),
    result() {
      if (!view.value) return undefined;
      const progress = inner();
      return progress ? progress.result() : ready;
    },
  };
}
