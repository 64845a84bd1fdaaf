import { replace } from "../../../rules/replacements.ts";
import type { Change, Rule, Subject } from "../../../rules/rule.ts";
import type { Captures, SyntaxNode } from "../../../syntax.ts";
import { respellingOf } from "../../lookups/array-literals.ts";
import { argumentsOf, isCallTo } from "../../lookups/call-parts.ts";
import { isBlamed } from "../../lookups/error-lines.ts";
import { kindOf } from "../../lookups/value-kinds.ts";

const COMPARISON = '(binary_expression left: (_) @left ["==" "!="] @operator right: (_) @right) @comparison';

function refused(left: SyntaxNode, right: SyntaxNode, kind: string): string {
  return `\`${left.text}\` and \`${right.text}\` are ${kind}s, which can be compared only to \`nil\`.`;
}

function accepted(callee: string): string {
  return `\`${callee}\` compares the elements one by one, so \`==\` is never applied to the collections themselves.`;
}

function toEqual({ left, operator, right, comparison }: Captures, { faults }: Subject): Change | undefined {
  const kind = kindOf(left);
  if (!left || !right || !comparison || right.type === "nil" || !isBlamed(comparison, faults)) return undefined;
  if (kind !== "slice" && kind !== "map") return undefined;
  const call = `${operator?.text === "!=" ? "!" : ""}${kind}s.Equal(${left.text}, ${right.text})`;
  return {
    replacements: [replace(comparison, call)],
    before: refused(left, right, kind),
    after: accepted(`${kind}s.Equal`),
  };
}

function toOperator({ call, callee }: Captures): Change | undefined {
  const [left, right] = argumentsOf(call);
  if (!call || !callee || !left || !right || call.parent?.type === "unary_expression") return undefined;
  if (!isCallTo(call, "slices.Equal", "bytes.Equal", "maps.Equal")) return undefined;
  const kind = callee.text === "maps.Equal" ? "map" : "slice";
  return {
    replacements: [replace(call, `${left.text} == ${right.text}`)],
    before: accepted(callee.text),
    after: refused(left, right, kind),
  };
}

function toSlices({ left, right }: Captures): Change | undefined {
  const [one, other] = [respellingOf(left), respellingOf(right)];
  if (!left || !right || !one?.wasArray || !other?.wasArray) return undefined;
  return {
    replacements: [replace(one.type, one.other), replace(other.type, other.other)],
    before: `\`${left.text}\` and \`${right.text}\` are arrays of one type with comparable elements, so they can be compared.`,
    after: refused(left, right, "slice"),
  };
}

function compared(type: string, test: string): string {
  return `a := ${type}{1}\nb := ${type}{1}\nfmt.Println(${test})`;
}

export const rule: Rule = {
  title: "Slices, maps and functions compare only to nil",
  text: "`==` is not defined between two slices, two maps or two functions: each can be compared only to `nil`. `slices.Equal` and `maps.Equal` compare contents.",
  link: "https://go.dev/ref/spec#Comparison_operators",
  terms: ["comparable", "compared", "slices.Equal", "DeepEqual"],
  error: { codes: ["UndefinedOp"], message: /can only be compared to nil/ },
  edits: [
    {
      query: COMPARISON,
      expects: "compiles",
      change: toEqual,
      example: { code: compared("[]int", "a == b"), becomes: "slices.Equal" },
    },
    {
      query: "(call_expression function: (selector_expression) @callee) @call",
      expects: "fails",
      change: toOperator,
      example: { code: compared("[]int", "slices.Equal(a, b)"), becomes: "a == b" },
    },
    {
      query: COMPARISON,
      expects: "fails",
      change: toSlices,
      example: { code: compared("[1]int", "a == b"), becomes: "[]int" },
    },
  ],
};
