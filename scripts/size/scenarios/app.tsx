import { app, boot, Head, signal } from "oriel";

const name = signal("world");

async function Greeting({ to }: { to: string }) {
  const response = await fetch(`/greeting?to=${encodeURIComponent(to)}`);
  return <p>{await response.text()}</p>;
}

void boot(
  app(() => (
    <main>
      <Head>
        <title>Hello</title>
      </Head>
      <input bind:value={name} />
      <Greeting
        to={name.value}
        $fallback="Loading"
        $catch={(_, retry) => <button onclick={retry}>Retry</button>}
      />
    </main>
  )),
);
