import { effect } from "oriel";
import { persist, store } from "oriel/store";

const counter = store("counter", {
  state: { count: 0 },
  actions: {
    add(state) {
      state.count++;
    },
  },
});

persist(counter, { version: 1 });

effect(() => console.log(counter.count));
addEventListener("click", () => counter.add());
