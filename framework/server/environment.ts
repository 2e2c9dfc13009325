// All that the lower layers do differently on a server. Each layer's own environment.ts says what its members mean.
import { setAppEnvironment } from "../app/environment.ts";
import { setAsyncEnvironment } from "../async/environment.ts";
import { setControllerEnvironment } from "../controller/environment.ts";
import { setDataEnvironment } from "../data/environment.ts";
import { setDomEnvironment } from "../dom/environment.ts";
import { setElementEnvironment } from "../element/environment.ts";
import { setReactivityEnvironment } from "../reactivity/environment.ts";
import { setRouterEnvironment } from "../router/environment.ts";
import { withoutClientRoutes } from "../router/navigating/client-routes.ts";
import { transferLoad } from "../router/navigating/transfer-load.ts";
import { setStoreEnvironment } from "../store/environment.ts";
import { perRequest, sendEntry } from "./data/cache-entries.ts";
import { recordResult } from "./data/record-result.ts";
import { addForm } from "./data/refused-posts.ts";
import { hostMarkup } from "./markup/custom-element.ts";
import { anyTagMarkup } from "./markup/element.ts";
import { Markup, TextLeaf } from "./markup/leaves.ts";
import { collectHead } from "./rendering/head.ts";
import { sharedPattern } from "./rendering/patterns.ts";
import { collectTitle, errorMarkup, findHost, linkMarkup } from "./rendering/router.ts";
import { currentIncoming } from "./requests/incoming-request.ts";
import {
  copyOfComputed,
  copyOfSignal,
  homeOfNewSignal,
  instanceOfStore,
  noteJob,
  performJob,
  refuseSharedWrite,
} from "./requests/isolation.ts";
import { currentScope } from "./requests/request-scope.ts";
import { surviveStrayErrors } from "./requests/stray-errors.ts";

let isPrepared = false;

/** Tells each layer that it runs on a server. Compiled code calls it as it loads. */
export function prepareServer(): void {
  if (isPrepared) return;
  isPrepared = true;
  surviveStrayErrors();

  setReactivityEnvironment({
    homeOfNewSignal,
    copyOfSignal,
    refuseSharedWrite,
    copyOfComputed,
    noteJob,
    performJob,
    isInRequest: () => !!currentScope(),
  });

  setDomEnvironment({
    createText: (text = "") => new TextLeaf(text) as unknown as Text,
    // A module's markup is in many requests at once.
    isShareable: (view) => view instanceof Markup,
    anyTag: anyTagMarkup,
    // Its target is a node, which only a browser has.
    portal: () => null,
    uniqueId: () => currentScope()?.render?.nextId(),
  });

  setAsyncEnvironment({
    beginWork: () => currentScope()?.render?.beginWork(),
    transfer: recordResult,
    noteCaught: (error) => currentScope()?.render?.noteCaught(error),
  });

  setAppEnvironment({ head: collectHead });

  setStoreEnvironment({ instanceOf: instanceOfStore });

  setElementEnvironment({ hostTag: hostMarkup });

  setRouterEnvironment({
    loadData: transferLoad,
    isServerRendered: true,
    limitMatches: withoutClientRoutes,
    findHost,
    compilePattern: sharedPattern,
    locals: () => currentIncoming()?.locals,
    abortReason: new DOMException("The page no longer needs this.", "AbortError"),
    link: linkMarkup,
    showTitle: collectTitle,
    errorView: errorMarkup,
  });

  setDataEnvironment({ perRequest, send: sendEntry, addForm });

  setControllerEnvironment({ currentIncoming });
}
