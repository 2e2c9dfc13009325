import { app, boot, signal } from "oriel";
import { Link, Route, Router } from "oriel/router";

const visits = signal(0);

await boot(
  app(() => (
    <Router>
      <Route path="/">
        <Link to="/about" onclick={() => visits.value++}>
          About
        </Link>
      </Route>
    </Router>
  )),
);
