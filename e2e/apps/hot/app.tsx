import { app, lazy, provide } from "oriel";
import { snapshot } from "oriel/store";
import { basket } from "./basket.ts";
import { Badge, Counter, Notes, Theme } from "./parts.tsx";
import { signature } from "./signature.tsx";

const Later = lazy(() => import("./later.tsx"));

function Themed() {
  provide(Theme, "dark");
  return <Badge />;
}

export default app(() => (
  <main>
    <h1>Title one</h1>
    <Counter name="apples" />
    <Counter name="pears" />
    <Notes />
    <Themed />
    <Later $await />
    <button id="basket" onclick={() => basket.add()}>
      {JSON.stringify(snapshot(basket))} for {basket.price}
    </button>
    <footer>{signature()}</footer>
  </main>
));
