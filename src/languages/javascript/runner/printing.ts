/** Lets a program print only what every console shows alike, spaces and quotes aside. */
import { types } from "node:util";
import { refuse } from "./report.ts";

/** Below this, Node prints `[Object]`. */
const DEEPEST = 2;
const { getPrototypeOf, getOwnPropertyDescriptor, prototype: OBJECT } = Object;
const { isArray, prototype: ARRAY } = Array;
const { apply, ownKeys } = Reflect;

/** What there is in a value that consoles show in different ways. It runs none of the program's code. */
function oddityIn(value: unknown, depth: number): string | undefined {
  if (typeof value === "function") return "a function";
  if (typeof value !== "object" || value === null) return undefined;
  if (types.isProxy(value)) return "a proxy";
  if (types.isNativeError(value)) return "an error object";
  if (getPrototypeOf(value) !== (isArray(value) ? ARRAY : OBJECT) || types.isArgumentsObject(value)) {
    return "an object that is not a plain one or an array";
  }
  if (depth > DEEPEST) return "a deeply nested object";
  let shown = 0;
  for (const key of ownKeys(value)) {
    const property = getOwnPropertyDescriptor(value, key);
    if (!property?.enumerable) continue;
    if (typeof key === "symbol") return "an object with a symbol for a key";
    if (property.get || property.set) return "an object with a getter or a setter";
    if (isArray(value) && key !== `${shown++}`) return "an array with holes or named properties";
    const oddity = oddityIn(property.value, depth + 1);
    if (oddity) return oddity;
  }
  return isArray(value) && shown !== value.length ? "an array with holes" : undefined;
}

export function guardConsole(): void {
  const methods = console as unknown as Record<string, unknown>;
  const { log } = console;
  for (const name of ["log", "info", "debug"]) {
    methods[name] = (...values: unknown[]): void => {
      for (let index = 0; index < values.length; index++) {
        const oddity = oddityIn(values[index], 0);
        if (oddity) refuse("unprintable", `prints ${oddity}, which each console shows in its own way`);
      }
      apply(log, console, values);
    };
  }
  for (const name of ["error", "warn", "trace", "table", "dir", "group", "groupCollapsed", "timeEnd", "timeLog"]) {
    methods[name] = (): never => refuse("unprintable", `prints with console.${name}, where only console.log counts`);
  }
  methods.assert = (holds: unknown): unknown => (holds ? undefined : refuse("unprintable", "fails a console.assert"));
}
