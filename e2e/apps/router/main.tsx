import { app, boot, lazy } from "oriel";
import { Route, Router, type RouterProps } from "oriel/router";
import { Editor, Home, Late, Layout, loadSlow, Long, Search } from "./pages.tsx";

const Report = lazy(() => import("./report.tsx"));
const Chart = lazy(() => import("./chart.tsx"));

/** Set by the test, so that one build serves for every setup. */
const { routerProps } = window as { routerProps?: RouterProps };

void boot(
  app(() => (
    <Router mode={routerProps?.mode} viewTransitions={routerProps?.viewTransitions}>
      <Route component={Layout}>
        <Route path="*" title="Not found" component={() => <h1>Not found</h1>} />
        <Route path="/" title="Home page" component={Home} />
        <Route
          path="/项目/:id"
          title={({ params }) => `Item ${params.id}`}
          component={({ params }) => <h1>{params.id}</h1>}
        />
        <Route path="/long" title="Long page" component={Long} />
        <Route path="/late" component={Late} />
        <Route path="/search" title="Search" component={Search} />
        <Route path="/editor" component={Editor} />
        <Route path="/report" component={Report} />
        <Route path="/chart" component={() => <Chart />} />
        <Route path="/slow" load={loadSlow} component={({ data }) => <h1>{data}</h1>} />
        <Route path="/private" guard={() => "/search?q=denied"} />
      </Route>
    </Router>
  )),
);
