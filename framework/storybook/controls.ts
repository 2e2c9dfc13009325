import { classesByTag, type DefinedClass, DEFINITION, eventTypesOf } from "../element/definition.ts";
import { defaultOf, type Prop } from "../element/prop-rules.ts";

type ArgTypes = Record<string, object>;

/** Storybook picks a control by these names. */
function typeOf({ type, values }: Prop): { name: string; value?: unknown } {
  if (values) return { name: "enum", value: values };
  const isKnown = ([String, Number, Boolean, Array, Object, Function] as unknown[]).includes(type);
  return { name: isKnown ? type!.name.toLowerCase() : "other" };
}

function describeProp(prop: Prop): object {
  const type = typeOf(prop);
  const initial = defaultOf(prop);
  const summary = prop.values?.map((value) => JSON.stringify(value)).join(" | ") ?? prop.type?.name;
  const isData = !prop.type || type.name !== "other";
  return {
    name: prop.name,
    type,
    // No control gives an instance of a class, and any other value would be refused.
    ...(!isData && { control: false }),
    table: {
      category: "props",
      type: { summary },
      defaultValue: { summary: isData ? JSON.stringify(initial) : undefined },
    },
  };
}

const describeEvent = (type: string): object => ({
  name: `on${type}`,
  action: type,
  control: false,
  table: { category: "events" },
});

/**
 * One of Storybook's `argTypesEnhancers`. Where a story's `component` is an element or its tag, it adds a control for
 * each prop and an action for each event. What the story's own `argTypes` say wins.
 */
export function elementControls<Given extends ArgTypes>(context: {
  component?: unknown;
  argTypes: Given;
}): Given {
  const { component, argTypes } = context;
  const Class = typeof component === "string" ? classesByTag.get(component) : component;
  const definition = (Class as DefinedClass | undefined)?.[DEFINITION];
  if (!definition) return argTypes;

  const derived: ArgTypes = {};
  for (const prop of Object.values(definition.props)) derived[prop.name] = describeProp(prop);
  for (const type of eventTypesOf(definition)) derived[`on${type}`] = describeEvent(type);
  for (const [name, own] of Object.entries(argTypes)) derived[name] = { ...derived[name], ...own };
  return derived as Given;
}
