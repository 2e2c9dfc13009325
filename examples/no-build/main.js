import { app, boot } from "oriel";
import { html } from "oriel/html";
import { Link, Route, Router } from "oriel/router";
import { Book, Books } from "./pages.js";
import "./shelf-button.js";
import { shelf } from "./shelf.js";

const Layout = (props) => html`
  <header>
    <h1><${Link} to="/">Reading list<//></h1>
    <output>${() => shelf.ids.length} on my shelf</output>
  </header>
  <main>${() => props.children}</main>
`;

const failed = (error, retry) =>
  html`<p role="alert">${error.message} <button onclick=${retry}>Try again</button></p>`;

// In hash mode the server needs no rule that sends every path to this page.
const App = app(
  () => html`
    <${Router} mode="hash">
      <${Route} component=${Layout}>
        <${Route} path="/" title="Reading list" component=${Books} --catch=${failed} />
        <${Route} path="/books/:id" title="A book" component=${Book} --catch=${failed} />
      <//>
    <//>
  `,
);

await boot(App);
