import { app, lazy } from "oriel";
import { Route, Router } from "oriel/router";
import { account, article, comments } from "./data.ts";
import { EditArticle, NewArticle } from "./pages/editor.tsx";
import { Home, loadHome } from "./pages/home.tsx";
import { Failure, NotFound } from "./pages/problems.tsx";
import { loadProfile, ProfilePage } from "./pages/profile.tsx";
import { Settings } from "./pages/settings.tsx";
import { SignIn, SignUp } from "./pages/sign-in.tsx";
import { Layout } from "./parts/layout.tsx";

// It brings the Markdown renderer.
const ArticlePage = lazy(() => import("./pages/article.tsx"));

export default app(() => (
  <Router>
    <Route
      load={() => account()}
      component={Layout}
      $catch={(error, retry) => <Failure error={error} retry={retry} />}
    >
      <Route path="/" title="Conduit" load={loadHome} component={Home} />
      <Route path="/tag/:tag" title={({ params }) => `#${params.tag}`} load={loadHome} component={Home} />
      <Route path="/login" title="Sign in" component={SignIn} />
      <Route path="/register" title="Sign up" component={SignUp} />
      <Route
        path="/article/:slug"
        load={({ params }) => Promise.all([article(params.slug), comments(params.slug)])}
        title={({ data }) => data[0].title}
        component={ArticlePage}
      />
      <Route
        path="/profile/:username/:tab(favorites)?"
        load={loadProfile}
        title={({ params }) => params.username}
        component={ProfilePage}
      />
      <Route guard={async () => !!(await account()) || "/login"}>
        <Route path="/settings" title="Settings" component={Settings} />
        <Route path="/editor" title="New article" component={NewArticle} />
        <Route
          path="/editor/:slug"
          load={({ params }) => article(params.slug)}
          title="Edit article"
          component={EditArticle}
        />
      </Route>
      <Route path="*" title="Not found" component={NotFound} />
    </Route>
  </Router>
));
