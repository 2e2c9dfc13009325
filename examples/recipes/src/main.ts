import { boot } from "oriel";
import App from "./app.tsx";

// The styles dim the controls that do nothing until now.
void boot(App).then(() => document.documentElement.toggleAttribute("data-booted", true));
