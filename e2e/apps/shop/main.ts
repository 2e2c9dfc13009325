import { boot } from "oriel";
import App from "./app.tsx";

await boot(App);
