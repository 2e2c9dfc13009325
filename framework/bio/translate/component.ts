import { type Code, js } from "../../compiler/code.ts";
import { jsxAttribute } from "./attributes.ts";
import { translateChildren } from "./flow.ts";
import type { Instance } from "./instance.ts";
import { followUpdates, hook } from "./life-cycle.ts";
import { declareMembers, variableOf } from "./own-members.ts";
import { propsType } from "./props.ts";
import { DEFAULT, type Script } from "./script.ts";
import { readSections } from "./sections.ts";
import { standIn } from "./spans.ts";
import type { View } from "./view.ts";

function runDefault(instance: Instance, script: Script): Code {
  const { module, declaration } = instance;
  const found = script.take(DEFAULT);
  if (!found) return "";
  if (declaration.kind === "async") return [script.inline(found.body), "\n"];
  if (found.body.awaits)
    throw module.file.error(
      found.label.start,
      "bio-misplaced",
      "await",
      `in the \`default:\` of a \`${declaration.kind}\``,
      "Declare an `async` component, or await in a method.",
    );
  return js`${standIn(found.label, module.use("untrack"))}(${script.arrow(found.body, "")});\n`;
}

/** Puts the view in the tag that its kind stands for, and adds what else that kind shows. */
function wrapView(content: Code, instance: Instance, script: Script): { setup: Code; content: Code } {
  const { module, declaration } = instance;
  const inTag = (tag: string, children: Code): Code => {
    const settings = [...instance.settings.values()].map(({ name, value }) =>
      jsxAttribute(name, name.text, value && instance.value(value)),
    );
    return js`${standIn(declaration.root.name, `<${tag}`)}${settings}>${children}</${tag}>`;
  };
  if (declaration.kind === "router")
    return { setup: "", content: inTag(module.use("Router", "oriel/router"), content) };
  if (declaration.kind === "gl") {
    const scene = module.use("Scene", "oriel/gl");
    const frame = script.take("frame");
    if (!frame) return { setup: "", content: inTag(scene, content) };
    // `onFrame` has to be called inside the scene.
    const call = js`${module.use("onFrame", "oriel/gl")}(${script.arrow(frame.body, "delta, elapsed")})`;
    return {
      setup: js`const $$Frame = () => { ${call}; return null; };\n`,
      content: inTag(scene, ["<$$Frame />", content]),
    };
  }
  const waits = [...instance.members.values()]
    .filter(({ modifier }) => modifier === "resolver")
    .map(
      (member) =>
        js`${standIn(member.name, `<${module.use("Fragment")}`)} $await $defer={${variableOf(member, instance)}.promise} />`,
    );
  return { setup: "", content: [content, waits] };
}

/** Any kind that has a view. */
export function translateComponent(instance: Instance): Code {
  const { module, declaration } = instance;
  const { kind } = declaration;
  const { script, view: markup } = readSections(instance);
  const view: View = {
    instance,
    script,
    loopNames: [],
    isRoutes: kind === "router",
    isInHead: false,
    keepsSpace: false,
    styles: [],
    slots: new Set(),
  };
  const { setup, content } = wrapView(translateChildren(markup, view), instance, script);
  const body = [
    kind === "async" ? `${module.helper("neverRestart")}();\n` : "",
    instance.members.size ? declareMembers(instance) : `const ${instance.self} = {};\n`,
    followUpdates(instance, script, instance.self),
    hook(instance, script, "mount", "onMount"),
    hook(instance, script, "destroy", "onCleanup"),
    runDefault(instance, script),
    setup,
    js`return <>${view.styles}${content}</>;\n`,
  ];
  script.checkAllSent();

  const { before, type } = propsType(instance, view.slots);
  if (kind !== "app")
    return js`${before}${instance.heading(kind === "async" ? "async function" : "function")}($$props: ${type}) {\n${body}}\n`;
  const onError = instance.setting("onError");
  const options = onError
    ? js`, { ${standIn(instance.settings.get("onError")!.name, "onError")}: ${onError} }`
    : "";
  return js`${instance.heading("const")} = ${module.use("app")}(($$props: ${type}) => {\n${body}}${options});\n`;
}
