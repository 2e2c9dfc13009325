import type { PageProps } from "oriel/router";

/** In a browser the test gives the answer, when it likes. */
const ask = async (what: string): Promise<string> =>
  import.meta.env.SSR ? `Some ${what}` : (await fetch(`/answers/${what}`)).text();

export const loadProduct = () => ask("price");

async function Reviews() {
  const text = await ask("reviews");
  return <p>{text}</p>;
}

const Origin = () => <p>Where it grows</p>;

export const ProductPage = ({ data }: PageProps<"/products/:name", string>) => (
  <article>
    <h2>{data}</h2>
    <Reviews $fallback={<p>Loading reviews</p>} />
    <div style="padding: 300vh 0 2em">
      <Origin $defer="visible" />
    </div>
  </article>
);
