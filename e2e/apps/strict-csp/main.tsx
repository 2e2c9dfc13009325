import { render, signal } from "oriel";

function Page() {
  const items = signal(["a", "b"]);
  const add = () => (items.value = [...items.value, "c"]);
  return (
    <main>
      <h1 style="color: rgb(1, 2, 3)">Static style</h1>
      <p id="text" style={`width: ${items.value.length}px`} />
      <p id="object" style={{ height: `${items.value.length}px`, "--count": items.value.length }} />
      <p id="spread" {...{ style: `width: ${items.value.length}px` }} />
      <button onclick={add}>Add</button>
      <ul>
        {items.value.map((item) => (
          <li key={item} style="margin-left: 7px">
            {item}
          </li>
        ))}
      </ul>
      <svg viewBox="0 0 10 10" width={100}>
        <circle r={items.value.length} style="fill: rgb(4, 5, 6)" />
      </svg>
    </main>
  );
}

render(() => <Page />, document.body);
