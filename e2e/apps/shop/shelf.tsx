import { computed, signal } from "oriel";
import { hotkey } from "oriel/sensors";
import { cart } from "./cart.ts";

function Product({ name, note }: { name: string; note: string }) {
  const added = signal(0);
  const unread = computed(() => {
    console.info("worked out");
    return added.value * 10;
  });
  function add() {
    added.value++;
    cart.add(name);
  }
  return (
    <li>
      <b>{name}</b>
      <button onclick={add}>Add {name}</button>
      <button disabled onclick={() => alert(unread.value + note)}>
        Return {name}
      </button>
    </li>
  );
}

export function Shelf() {
  const note = signal("");
  const dialog = signal<HTMLDialogElement>();
  hotkey("f", () => console.info("the app's key"));
  return (
    <section>
      <input aria-label="Note" bind:value={note} />
      <ul>
        {["apple", "pear"].map((name) => (
          <Product name={name} note={note.value} />
        ))}
      </ul>
      <button onclick={() => dialog.value!.showModal()}>Offers</button>
      <dialog ref={dialog} aria-label="Offers">
        <ul>
          <Product name="plum" note="on offer" />
        </ul>
      </dialog>
    </section>
  );
}
