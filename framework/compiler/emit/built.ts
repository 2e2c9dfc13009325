import { type Code, join, js } from "../code.ts";

/** A value, and the statements that must run first. */
export interface Built {
  setup: Code[];
  value: Code;
}

export const block = (statements: Code[]): Code => js`{\n${join(statements, "\n")}\n}`;

export const asBlock = ({ setup, value }: Built): Code => block([...setup, js`return ${value};`]);

/** An arrow function that gives the value. */
export const asFunction = (built: Built, parameters: Code = ""): Code =>
  js`(${parameters}) => ${built.setup.length ? asBlock(built) : built.value}`;

export const asExpression = (built: Built): Code =>
  built.setup.length ? js`(${asFunction(built)})()` : built.value;

export const thunk = (value: Code): Code => js`() => ${value}`;
