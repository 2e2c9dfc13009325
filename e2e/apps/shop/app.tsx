import { app, type View } from "oriel";
import { Link, Route, Router } from "oriel/router";
import { cart } from "./cart.ts";
import { Kinds } from "./kinds.tsx";
import { loadProduct, ProductPage } from "./product.tsx";
import { Shelf } from "./shelf.tsx";

const Layout = ({ children }: { children: View }) => (
  <>
    <nav>
      <Link to="/products/pear?size=large">About pears</Link>
    </nav>
    <main>
      <h1>Shop</h1>
      <output>{cart.items.length} in the cart</output>
      {children}
    </main>
  </>
);

export default app(() => (
  <Router>
    <Route component={Layout}>
      <Route path="/" component={Shelf} />
      <Route path="/kinds" component={Kinds} />
      <Route path="/products/:name" load={loadProduct} component={ProductPage} />
    </Route>
  </Router>
));
