import { lazy, render } from "oriel";

const Report = lazy(() => import("./report.tsx"));

render(() => <Report $catch={(_, retry) => <button onclick={retry}>Retry</button>} />, document.body);
