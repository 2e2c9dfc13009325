import { controller, endpoint } from "oriel/controller";

export const notes = controller("notes", {
  find: endpoint("GET", "/:id", ({ params }) => ({ title: `Note ${params.id}` })),
});
