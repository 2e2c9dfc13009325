import { app, lazy } from "oriel";
import { Route, Router } from "oriel/router";
import { Browse } from "./pages/browse.tsx";
import { CookingStep } from "./pages/cooking-step.tsx";
import { Favourites } from "./pages/favourites.tsx";
import { Failure, NotFound } from "./pages/problems.tsx";
import { Overview, RecipePage } from "./pages/recipe.tsx";
import { Layout } from "./parts/layout.tsx";
import { recipes } from "./recipes.controller.ts";

const NewRecipe = lazy(() => import("./pages/new-recipe.tsx"));

export default app(() => (
  <Router>
    <Route component={Layout} $catch={(error, retry) => <Failure error={error} retry={retry} />}>
      <Route
        path="/"
        title="Larder"
        load={({ url, signal }) => recipes.search({ query: Object.fromEntries(url.searchParams), signal })}
        component={Browse}
      />
      <Route
        path="/recipes/:id"
        load={({ params, signal }) => recipes.find({ params, signal })}
        title={({ data }) => `${data.title} · Larder`}
        component={RecipePage}
      >
        <Route component={Overview} />
        <Route path="/recipes/:id/steps/:step([1-9]\d*)" component={CookingStep} />
      </Route>
      <Route path="/favourites" title="Favourites · Larder" component={Favourites} />
      <Route path="/new" title="Add a recipe · Larder" component={NewRecipe} />
      <Route path="*" title="Not found · Larder" component={NotFound} />
    </Route>
  </Router>
));
