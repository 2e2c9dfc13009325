import type { View } from "oriel";

/** The page waits for it, so that text and picture appear together. */
export function Picture({ name }: { name: string }): View {
  return (
    <img
      $await
      $catch={() => <div class="picture" />}
      class="picture"
      src={`${import.meta.env.BASE_URL}pictures/${name}.svg`}
      alt=""
      width="800"
      height="600"
    />
  );
}
