import { Route, Router } from "oriel/router";
import { expect, mount, settled, test } from "oriel/testing";
import { inDevelopment, watchWarnings } from "../../test-support/views.ts";
import { author, bio, loadBio, loadByHelper, pageOfBio, unmarkedHelper } from "../../test-support/loaders.ts";

const Page = ({ data }) => <p>{String(data)}</p>;

const routes = {
  "by its name": () => <Route path="*" load={loadHere} component={Page} />,
  "from another file": () => <Route path="*" load={loadBio} component={Page} />,
  "with a helper": () => <Route path="*" load={loadByHelper} component={Page} />,
  "as a method": () => <Route path="*" load={(request) => pageOfBio.load(request)} component={Page} />,
  "with async callbacks": () => (
    <Route path="*" load={() => Promise.all([1].map(async () => bio(await author())))} component={Page} />
  ),
};

// Below its use, and calling itself.
async function loadHere(request, depth = 1) {
  const name = await author();
  return depth ? loadHere(request, depth - 1) : bio(request.params.name ?? name);
}

test.for(Object.keys(routes))("a loader follows what it reads after an await: %s", async (name) => {
  const warnings = watchWarnings();
  const Routes = routes[name];
  const view = mount(() => (
    <Router>
      <Routes />
    </Router>
  ));
  await settled();
  expect(view.textContent).toBe("ada counts");
  bio.set("ada", "changed");
  await settled();
  expect([view.textContent, warnings.codes()]).toEqual(["changed", []]);
});

test("a read that cannot be followed is warned of", async () => {
  const warnings = watchWarnings();
  mount(() => (
    <Router>
      <Route path="*" load={unmarkedHelper} component={Page} />
    </Router>
  ));
  await settled();
  await bio("outside any loader");
  expect(warnings.codes()).toEqual(inDevelopment("unfollowed-read"));
});
