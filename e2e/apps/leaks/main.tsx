import { app, boot, computed, consume, createContext, effect, Head, Portal, provide, signal } from "oriel";
import { Link, Route, Router } from "oriel/router";

// Each page subscribes to state that outlives it, in every way that a page can.
const shared = signal("shared");
const Theme = createContext("light");

function Row({ n }: { n: number }) {
  const theme = consume(Theme);
  const label = computed(() => `${n} ${shared.value} ${theme.value}`);
  effect(() => label.value);
  return <li onclick={() => (shared.value = label.value)}>{label}</li>;
}

async function Rows({ count }: { count: number }) {
  const numbers = await Promise.resolve([...Array(count).keys()]);
  return (
    <ul>
      {numbers.map((n) => (
        <Row key={n} n={n} />
      ))}
    </ul>
  );
}

function Page({ name }: { name: string }) {
  provide(Theme, shared);
  return (
    <section $fallback="Loading" $catch={() => "Failed"}>
      <Head>
        <meta name="description" content={name} />
      </Head>
      <h1>{name}</h1>
      <form>
        <input bind:value={shared} />
      </form>
      <Rows $await count={100} />
      <Portal>
        <aside>{shared}</aside>
      </Portal>
    </section>
  );
}

await boot(
  app(() => (
    <main>
      <Link to="/" id="one">
        One
      </Link>
      <Link to="/two/2" id="two">
        Two
      </Link>
      <Router>
        <Route path="/" title="One" component={() => <Page $await name="one" />} />
        <Route
          path="/two/:id"
          title="Two"
          load={({ params }) => params.id}
          component={() => <Page $await name="two" />}
        />
      </Router>
    </main>
  )),
);
