import { app, lazy } from "oriel";
import { Route, Router } from "oriel/router";
import { name } from "./about.ts";
import { Layout } from "./components/layout.tsx";
import { NotFound } from "./pages/not-found.tsx";
import { NoteList } from "./pages/note-list.tsx";
import { NotePage } from "./pages/note-page.tsx";

const About = lazy(() => import("./pages/about-page.tsx"));

export default app(() => (
  <Router>
    <Route component={Layout}>
      <Route path="/" title={name} component={NoteList} />
      <Route path="/notes/:id" title={`Note · ${name}`} component={NotePage} />
      <Route path="/about" title={`About · ${name}`} component={About} />
      <Route path="*" title={`Not found · ${name}`} component={NotFound} />
    </Route>
  </Router>
));
