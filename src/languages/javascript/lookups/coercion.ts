/** Works out an expression of literals, and tells each conversion on the way. It runs none of the program's code. */
import { field, type SyntaxNode } from "../../syntax.ts";
import { argumentsOf, callAround, calleeOf } from "./calls.ts";
import { type Sides, wordAt } from "./edits.ts";
import { bare, mutationsOf, originOf } from "./values.ts";
import { quoted } from "./wording.ts";

/** Another operator or function, to put in the place of the one at a node. */
interface Swap {
  at: SyntaxNode;
  word: string;
}

interface Worked {
  value: unknown;
  steps: string[];
}

const CONSTANTS: Record<string, unknown> = { true: true, false: false, null: null, undefined, NaN, Infinity };
// The casts only quiet the type checker: each operator gets the values as they are.
const OPERATORS: Record<string, (a: number, b: number) => unknown> = {
  "+": (a, b) => a + b,
  "-": (a, b) => a - b,
  "*": (a, b) => a * b,
  "/": (a, b) => a / b,
  "%": (a, b) => a % b,
  "<": (a, b) => a < b,
  ">": (a, b) => a > b,
  "<=": (a, b) => a <= b,
  ">=": (a, b) => a >= b,
  // biome-ignore lint/suspicious/noDoubleEquals: it is the operator that is being explained
  "==": (a, b) => a == b,
  // biome-ignore lint/suspicious/noDoubleEquals: it is the operator that is being explained
  "!=": (a, b) => a != b,
  "===": (a, b) => a === b,
  "!==": (a, b) => a !== b,
  "&&": (a, b) => a && b,
  "||": (a, b) => a || b,
  "??": (a, b) => a ?? b,
};

function written(value: unknown): string {
  if (Array.isArray(value)) return `[${value.map(written).join(", ")}]`;
  return Object.is(value, -0)
    ? "-0"
    : typeof value === "string" || isReference(value)
      ? JSON.stringify(value)
      : `${value}`;
}

export function shown(value: unknown): string {
  return quoted(written(value));
}

function isReference(value: unknown): boolean {
  return typeof value === "object" && value !== null;
}

function asNumber(value: unknown): string[] {
  if (typeof value === "number") return [];
  return [
    `${shown(value)} becomes ${isReference(value) ? `the string ${shown(`${value}`)} and then ` : ""}${shown(Number(value))}`,
  ];
}

function asString(value: unknown): string[] {
  return isReference(value) ? [`${shown(value)} becomes the string ${shown(`${value}`)}`] : [];
}

function truthOf(value: unknown): string {
  if (isReference(value)) return `${shown(value)} is truthy, like every object`;
  if (typeof value === "string" && value) return `${shown(value)} is truthy, like every string but the empty one`;
  return `${shown(value)} is ${value ? "truthy" : "falsy"}`;
}

function listed(lead: string, changes: string[]): string {
  return changes.length > 0 ? `${lead}: ${[...new Set(changes)].join(", and ")}` : lead;
}

function whyEqual(word: string, a: unknown, b: unknown): string | undefined {
  const isNullish = (value: unknown): boolean => value === null || value === undefined;
  if (Number.isNaN(a) || Number.isNaN(b)) return "`NaN` is equal to nothing, not even itself";
  if (typeof a === typeof b && isNullish(a) === isNullish(b)) return undefined;
  if (word.length === 3) return `${quoted(word)} converts nothing, and the two sides differ in type`;
  if (isNullish(a) || isNullish(b))
    return `To ${quoted(word)}, \`null\` and \`undefined\` equal each other and nothing else`;
  const areText = [a, b].every((value) => typeof value === "string" || isReference(value));
  return listed(`${quoted(word)} converts the sides to one type`, [a, b].flatMap(areText ? asString : asNumber));
}

function whyBinary(word: string, a: unknown, b: unknown): string | undefined {
  const isText = (value: unknown): boolean => typeof value === "string" || isReference(value);
  const numbers = [a, b].flatMap(asNumber);
  if (/^[=!]=/.test(word)) return whyEqual(word, a, b);
  if (word === "??") return `\`??\` passes over only \`null\` and \`undefined\``;
  if (word === "&&" || word === "||")
    return typeof a === "boolean" && typeof b === "boolean"
      ? undefined
      : `${truthOf(a)}, and ${quoted(word)} gives one of its operands as it is`;
  if (word === "+" && (isText(a) || isText(b)))
    return listed("With a string on either side, `+` joins text", [a, b].flatMap(asString));
  if (/^[<>]/.test(word) && isText(a) && isText(b))
    return listed("Two strings are compared a character at a time", [a, b].flatMap(asString));
  const lead =
    word === "+" ? "With no string on either side, `+` adds numbers" : `${quoted(word)} works on numbers here`;
  return numbers.length > 0 ? listed(lead, numbers) : undefined;
}

const TYPEOF: [holds: (value: unknown) => boolean, why: string][] = [
  [(value): boolean => value === null, '`typeof null` is `"object"`, by an old mistake that can no longer be mended.'],
  [Array.isArray, 'An array has no `typeof` of its own: it is an `"object"`.'],
  [Number.isNaN, '`NaN` is a value of the type `"number"`.'],
];

function applied(word: string, value: unknown): [value: unknown, why?: string] | undefined {
  const converting = asNumber(value)[0];
  switch (word) {
    case "!":
    case "Boolean":
      return [
        word === "!" ? !value : Boolean(value),
        typeof value === "boolean"
          ? undefined
          : `${truthOf(value)}${word === "!" ? `, so \`!\` makes it ${shown(!value)}` : ""}.`,
      ];
    case "+":
    case "-":
    case "Number": {
      if (word === "Number" && !converting) return [value, `\`Number\` leaves ${shown(value)} as it is.`];
      const whole =
        typeof value === "string" &&
        (Number.isNaN(Number(value))
          ? ", since the whole string has to be one"
          : value.trim()
            ? ""
            : ", as any blank string does");
      return [
        word === "-" ? -Number(value) : Number(value),
        converting &&
          `${word === "Number" ? "" : "A unary "}${quoted(word)} converts to a number: ${converting}${whole || ""}.`,
      ];
    }
    case "parseInt":
    case "parseFloat": {
      const result = Number[word](`${value}`);
      const text = typeof value === "string" ? shown(value) : `the string ${shown(`${value}`)}`;
      return [
        result,
        Number.isNaN(result)
          ? `${quoted(word)} finds no number at the start of ${text}, which gives \`NaN\`.`
          : `${quoted(word)} reads ${word === "parseInt" ? "a whole" : "a"} number from the start of ${text} and ignores the rest, which gives ${shown(result)}.`,
      ];
    }
    case "isNaN":
      return [
        Number.isNaN(Number(value)),
        `\`isNaN\` converts to a number first${converting ? `: ${converting}` : ""}.`,
      ];
    case "Number.isNaN":
      return [Number.isNaN(value), `\`Number.isNaN\` converts nothing, and is true only of \`NaN\` itself.`];
    case "String":
      return [`${value}`, asString(value).map((step) => `${step}.`)[0]];
    case "typeof":
      return [
        typeof value,
        TYPEOF.find(([holds]) => holds(value))?.[1] ??
          `\`typeof ${written(value)}\` is the string ${shown(typeof value)}.`,
      ];
    default:
      return undefined;
  }
}

function literal(node: SyntaxNode, swap: Swap | undefined): Worked | undefined {
  const { type, text } = node;
  if (Object.hasOwn(CONSTANTS, text)) return { value: CONSTANTS[text], steps: [] };
  if (type === "number") return /^0\d|n$|_/.test(text) ? undefined : { value: Number(text), steps: [] };
  if (type === "string") return text.includes("\\") ? undefined : { value: text.slice(1, -1), steps: [] };
  if (type === "object") return node.namedChildCount === 0 ? { value: {}, steps: [] } : undefined;
  const items =
    type === "array" && !/[[,]\s*,/.test(text) ? node.namedChildren.map((item) => worked(item, swap)) : [undefined];
  return items.every((item) => item !== undefined)
    ? { value: items.map(({ value }) => value), steps: items.flatMap(({ steps }) => steps) }
    : undefined;
}

/** The value of an expression, if it is made of literals and of variables that only ever hold one. */
export function worked(expression: SyntaxNode | null | undefined, swap?: Swap): Worked | undefined {
  if (!expression) return undefined;
  const node = originOf(expression);
  if (node.id !== bare(expression).id && mutationsOf(node.tree.rootNode, bare(expression).text).length > 0)
    return undefined;
  const word = swap?.at.id === node.id ? swap.word : (field(node, "operator")?.text ?? calleeOf(node));
  if (node.type === "binary_expression") {
    const [left, right, operate] = [
      worked(field(node, "left"), swap),
      worked(field(node, "right"), swap),
      OPERATORS[word],
    ];
    if (!left || !right || !operate || (/^[=!]=/.test(word) && isReference(left.value) && isReference(right.value)))
      return undefined;
    const value = operate(left.value as number, right.value as number);
    const why = whyBinary(word, left.value, right.value);
    const step =
      why && `${why}, so ${quoted(`${written(left.value)} ${word} ${written(right.value)}`)} is ${shown(value)}.`;
    return { value, steps: [...left.steps, ...right.steps, ...(step ? [step] : [])] };
  }
  if (node.type !== "unary_expression" && node.type !== "call_expression") return literal(node, swap);
  const operand =
    argumentsOf(node).length > 1 ? undefined : worked(field(node, "argument") ?? argumentsOf(node)[0], swap);
  const [value, why] = (operand && applied(word, operand.value)) ?? [];
  return operand && value !== undefined ? { value, steps: [...operand.steps, ...(why ? [why] : [])] } : undefined;
}

const MOST_STEPS = 4;

/** Every conversion in the whole expression that a node is part of. With `word`, as if that were its operator or function. */
export function storyOf(node: SyntaxNode, word?: string): string | undefined {
  return storyFrom(node, node, word);
}

function storyFrom(top: SyntaxNode, at: SyntaxNode, word: string | undefined): string | undefined {
  const outer = callAround(top) ?? top.parent;
  if (outer && worked(outer)) return storyFrom(outer, at, word);
  // An operator that can't be worked out would be left unexplained.
  if (/^(binary|unary)_expression$/.test(outer?.type ?? "")) return undefined;
  const steps = [...new Set(worked(top, word ? { at, word } : undefined)?.steps)];
  return steps.length > 0 && steps.length <= MOST_STEPS ? steps.join(" ") : undefined;
}

/** A spot whose operator or function is one of two, each told in full. */
export function toldSides(node: SyntaxNode, first: string, second: string): Sides | undefined {
  const spot = wordAt(field(node, "operator") ?? field(node, "function"), first, second);
  const [one, other] = spot ? [storyOf(node, first), storyOf(node, second)] : [];
  return spot && one && other ? { ...spot, first: one, second: other } : undefined;
}
