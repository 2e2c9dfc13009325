import { controller, endpoint } from "oriel/controller";

export const stock = controller("stock", { count: endpoint("GET", "/", () => 12) });
