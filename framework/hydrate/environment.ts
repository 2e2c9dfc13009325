// All that the lower layers do differently in an app that hydrates. Each layer's own environment.ts says what its
// members mean. Stores and elements have a function each, so that an app with none carries no code for them.
import { setAppEnvironment } from "../app/environment.ts";
import { setAsyncEnvironment } from "../async/environment.ts";
import { setDataEnvironment } from "../data/environment.ts";
import { setDomEnvironment } from "../dom/environment.ts";
import { setElementEnvironment } from "../element/environment.ts";
import { setRouterEnvironment } from "../router/environment.ts";
import { transferLoad } from "../router/navigating/transfer-load.ts";
import { setStoreEnvironment } from "../store/environment.ts";
import { addForm, receive } from "./data/cache-and-forms.ts";
import { instanceWithServerState, maskOf } from "./data/stores.ts";
import { takeResult } from "./data/take-result.ts";
import { adoptView, delayStart, hasServerView } from "./elements/server-views.ts";
import { hydration } from "./hydration.ts";
import { adopted, confirmAttribute, confirmHtml } from "./nodes/attributes.ts";
import { keepHeadTag, releaseOnceShown } from "./nodes/head.ts";
import { adoptAnchor, adoptChildren, adoptTag, expectSpread } from "./nodes/tags.ts";
import { firstMatches } from "./router/first-matches.ts";
import { isScrollSettled, shareScrolling } from "./router/first-scroll.ts";

/** What any view needs, also that of an element with no app around it. */
function prepareViews(): void {
  setDomEnvironment({
    adoptTag,
    isAdopted: (element) => adopted.has(element),
    expectSpread,
    adoptChildren,
    confirmAttribute,
    confirmHtml,
  });

  setAsyncEnvironment({
    beginWork: () => hydration?.beginWork(),
    transfer: takeResult,
  });

  setDataEnvironment({ receive, addForm, isHydrating: () => !!hydration });
}

/** Called when `boot` has found a server's HTML. Once the page is hydrated, these members find nothing to do. */
export function prepareHydration(): void {
  prepareViews();

  setAppEnvironment({ keepHeadTag, expectHeadKey: releaseOnceShown });

  setRouterEnvironment({
    loadData: transferLoad,
    isServerRendered: true,
    limitMatches: firstMatches,
    adoptAnchor,
    shareScrolling,
    isScrollSettled,
  });
}

/** Called when an app imports `oriel/store`. */
export function hydrateStores(): void {
  setStoreEnvironment({ instanceOf: instanceWithServerState, maskOf });
}

/** Called when an app imports `oriel/element`, or defines an element. */
export function hydrateElements(): void {
  setElementEnvironment({
    delayStart: (instance) => delayStart(instance, prepareViews),
    hasServerView,
    adoptView,
  });
}
