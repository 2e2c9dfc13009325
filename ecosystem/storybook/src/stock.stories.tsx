import { stock } from "./stock.controller.ts";

async function Stock() {
  return <p>{await stock.count()} in stock</p>;
}

export default { title: "Stock", component: Stock };

export const Plain = {};
