import { computed, effect, signal } from "oriel";

const count = signal(0);
const double = computed(() => count.value * 2);
effect(() => console.log(double.value));
count.value++;
