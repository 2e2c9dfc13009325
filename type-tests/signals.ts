import { computed, signal } from "oriel";

const count = signal(0);
count.value++;
// @ts-expect-error: a signal keeps its type
count.value = "1";
// @ts-expect-error: a computed without a setter is read-only
computed(() => count.value).value = 1;
