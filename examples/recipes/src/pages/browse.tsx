import { Head, type View } from "oriel";
import { href, Link, query } from "oriel/router";
import { Cards } from "../parts/cards.tsx";
import { COURSES, type Summary } from "../recipe.ts";

export function Browse({ data }: { data: Summary[] }): View {
  const words = query("q");
  const course = query("course");
  return (
    <>
      <Head>
        <meta name="description" content="Plain recipes for every day." />
      </Head>
      <section class="intro">
        <h1>What shall we cook?</h1>
        {/* With JavaScript the results follow each key. Without it, the form asks for the same URL. */}
        <form role="search" onsubmit={(event) => event.preventDefault()}>
          <input
            type="search"
            name="q"
            aria-label="Search"
            placeholder="Dish or ingredient"
            bind:value={words}
          />
          {course.value && <input type="hidden" name="course" value={course.value} />}
          <button class="primary">Search</button>
        </form>
        <nav class="chips" aria-label="Courses">
          {["", ...COURSES].map((name) => (
            <Link
              key={name}
              to={href("/", {}, { q: words.value || undefined, course: name || undefined })}
              aria-current={name === course.value}
              scroll={false}
              focus={false}
            >
              {name || "All"}
            </Link>
          ))}
        </nav>
      </section>
      <p class="tally" role="status">
        {data.length || "No"} {data.length === 1 ? "recipe" : "recipes"}
        {!data.length && ". Try fewer words, or another course."}
      </p>
      <Cards recipes={data} />
    </>
  );
}
