import { app, signal } from "oriel";
import { Counter, Note } from "shop-ui";
import "shop-ui/index.css";

export default app(() => {
  const count = signal(1);
  return (
    <Note title={`${count.value} in the basket`}>
      <Counter
        items={[{ id: 1, title: "Tea" }]}
        count={1}
        oncount-change={({ detail }) => (count.value = detail)}
      />
    </Note>
  );
});
