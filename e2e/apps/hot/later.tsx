import { reactive } from "oriel";

export default async function () {
  const greeting = await Promise.resolve("Later one");
  const form = reactive({ text: "" });
  return (
    <label>
      {greeting} <input bind:value={form.text} />
    </label>
  );
}
