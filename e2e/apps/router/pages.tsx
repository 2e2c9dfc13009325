import { Head, signal } from "oriel";
import { beforeLeave, href, Link, navigating, type PageProps, query } from "oriel/router";

/** Answered by the test, when it chooses. */
const fetchText = async (name: string) => (await fetch(`/api/${name}`)).text();

export function Layout({ children }: PageProps) {
  return (
    <>
      <nav aria-busy={!!navigating.value}>
        {[
          "long",
          "late",
          "search",
          "editor",
          "report",
          "chart",
          "slow",
          "private",
          "login",
          "manual.txt",
        ].map((name) => (
          <Link key={name} to={`/${name}`}>
            {name}
          </Link>
        ))}
        <Link to="/">home</Link>
        <Link to="/late#fin é">late end</Link>
      </nav>
      <main>{children}</main>
    </>
  );
}

export function Home() {
  return (
    <>
      <h1>Home</h1>
      {["50%", "a/b", "a b", "#", "?", "é"].map((id) => (
        <p key={id}>
          <Link to={href("/项目/:id", { id })}>item {id}</Link>
        </p>
      ))}
    </>
  );
}

async function Rows() {
  const text = await fetchText("rows");
  return (
    <>
      <p style={{ height: "3000px" }}>{text}</p>
      <h2 id="fin é">End</h2>
      <p style={{ height: "3000px" }} />
    </>
  );
}

export function Long() {
  return (
    <>
      <h1>Long</h1>
      <a href="#fin é" style={{ position: "fixed", bottom: 0 }}>
        to the end
      </a>
      <Link to="?page=2" style={{ position: "fixed", bottom: 0, right: 0 }}>
        page 2
      </Link>
      <Rows $await />
    </>
  );
}

/** Nothing waits for its rows. */
export function Late() {
  return (
    <>
      <h1>Late</h1>
      <Rows />
    </>
  );
}

export function Search() {
  return (
    <>
      <Head>
        <title>Results for {query("q").value}</title>
      </Head>
      <h1>Search</h1>
      <input aria-label="Words" autofocus bind:value={query("q")} />
    </>
  );
}

export function Editor() {
  const draft = signal("");
  beforeLeave(() => !draft.value || confirm("Discard the draft?"));
  return (
    <>
      <h1>Editor</h1>
      <textarea aria-label="Draft" bind:value={draft} />
    </>
  );
}

export const loadSlow = () => fetchText("slow");
