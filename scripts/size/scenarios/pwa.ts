import { effect } from "oriel";
import { pwa } from "oriel/pwa";

const { updateReady, update } = pwa();
effect(() => {
  if (updateReady.value && confirm("Update now?")) void update();
});
