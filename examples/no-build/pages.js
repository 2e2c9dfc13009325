import { abortSignal, each, signal } from "oriel";
import { html } from "oriel/html";
import { Link } from "oriel/router";
import { debounced, hotkey } from "oriel/sensors";

async function fetchBooks() {
  const response = await fetch("./books.json", { signal: abortSignal() });
  if (!response.ok) throw new Error(`The server answered ${response.status}.`);
  return response.json();
}

function BookList(props) {
  const field = signal();
  const typed = signal("");
  const words = debounced(() => typed.value.trim().toLowerCase(), 150);
  hotkey("/", () => field.value.focus());

  const rows = each(
    () => props.books.filter(({ title, author }) => `${title} ${author}`.toLowerCase().includes(words.value)),
    (book) => html`
      <li>
        <div>
          <${Link} to="/books/${() => book.value.id}">${() => book.value.title}<//>
          <small>${() => book.value.author}</small>
        </div>
        <shelf-button book=${() => book.value.id} />
      </li>
    `,
    (book) => book.id,
  );

  return html`
    <input
      type="search"
      aria-label="Search"
      placeholder="Press / to search"
      ref=${field}
      bind:value=${typed}
    />
    <ul>
      ${rows}
    </ul>
  `;
}

export async function Books() {
  return html`<${BookList} books=${await fetchBooks()} />`;
}

export async function Book(props) {
  // Without the compiler, only what is read before the first `await` restarts a component.
  const { id } = props.params;
  const book = (await fetchBooks()).find((one) => one.id === id);
  if (!book) throw new Error("There is no such book.");
  return html`
    <article>
      <h2>${book.title}</h2>
      <small>${book.author}, ${book.year}</small>
      <p>${book.about}</p>
      <shelf-button book=${id} />
    </article>
  `;
}
