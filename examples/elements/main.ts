// The page itself is plain HTML and DOM code. It knows the elements only by their tags.
import "./rating.tsx";
import "./tabs.tsx";
import "./theme.tsx";

const form = document.forms.namedItem("review")!;
const sent = document.querySelector("output")!;

form.addEventListener("submit", (event) => {
  event.preventDefault();
  const entries = [...new FormData(form)].map(([name, value]) => `${name} = ${value as string}`);
  sent.value = `Sent: ${entries.join(", ")}`;
});
form.addEventListener("reset", () => (sent.value = ""));

document.querySelector<HTMLInputElement>("#closed")!.addEventListener("change", () => {
  form.querySelector("fieldset")!.toggleAttribute("disabled");
});
