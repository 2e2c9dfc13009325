<script setup lang="ts">
import type { Item } from "shop-ui";
import { Counter, Field } from "shop-ui/vue";
import { ref, useTemplateRef } from "vue";

const items = ref<Item[]>([{ id: 1, title: "</scr" + "ipt></template> Tee & Größe" }]);
const count = ref(3);
const name = ref("Ada");
const stepSize = ref<number | undefined>(2);
const heard = ref<unknown[]>([]);
const counter = useTemplateRef("counter");

function change() {
  heard.value.push(counter.value?.$el.stepSize);
  items.value = [...items.value, { id: 2, title: "Cap" }];
  count.value = 10;
  stepSize.value = undefined;
}
</script>

<template>
  <main :data-models="`${count} ${name}`">
    <Counter
      ref="counter"
      v-model:count="count"
      class="wide"
      :signed="false"
      :items
      :step-size
      @count-change="heard.push($event.detail.toFixed())"
      @pick="heard.push(`#${$event.detail.id}`)"
    >
      <template #icon><b>*</b></template>
      clicks
    </Counter>
    <Field v-model:value="name" required />
    <button id="change" @click="change" />
    <output>{{ heard.join() }}</output>
    <template v-if="false">
      <!-- @vue-expect-error -->
      <Counter count="3" />
      <!-- @vue-expect-error -->
      <Counter @count-change="$event.detail.length" />
    </template>
  </main>
</template>
