import { Link, navigate, Route, Router, url } from "oriel/router";
import { expect, test } from "vitest";
import { mount } from "../test-support/views.ts";

test("shows the best match, with its params, inside its layout", async () => {
  const view = mount(() => (
    <Router>
      <Route path="*" component={() => "none"} />
      <Route
        path="/todos"
        component={({ children }) => (
          <main>
            <Link to="/todos/2">two</Link>
            {children}
          </main>
        )}
      >
        <Route
          path="/todos/:id"
          title="Todo"
          load={({ params }) => `#${params.id}`}
          component={({ params, data }) => (
            <b>
              {params.id}
              {data}
            </b>
          )}
        />
      </Route>
    </Router>
  ));
  await navigate("/todos/1");
  expect(view.textContent).toBe("two1#1");
  expect(document.title).toBe("Todo");
  view.querySelector("a").click();
  await expect.poll(() => view.textContent).toBe("two2#2");
  expect(url.value.pathname).toBe("/todos/2");
  await navigate("/");
  expect(view.textContent).toBe("none");
});
