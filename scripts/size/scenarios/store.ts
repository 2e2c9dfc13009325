import { effect } from "oriel";
import { store } from "oriel/store";

const counter = store("counter", {
  state: { count: 0 },
  actions: {
    add(state) {
      state.count++;
    },
  },
});

effect(() => console.log(counter.count));
addEventListener("click", () => counter.add());
