import { app, lazy, signal } from "oriel";
import { Link, Route, Router } from "oriel/router";
import Guide, { title } from "./guide.mdx";

const Notes = lazy(() => import("./notes.md"));

const components = {
  a: ({ href, children }) => <Link to={href}>{children}</Link>,
  Tip: ({ children }) => <aside>{children}</aside>,
};

function GuidePage() {
  const name = signal("Ada");
  return (
    <main>
      <input aria-label="Name" bind:value={name} />
      <Guide name={name.value} components={components} />
    </main>
  );
}

export default app(() => (
  <Router>
    <Route path="/" title={title} component={GuidePage} />
    <Route path="/notes" component={Notes} />
  </Router>
));
