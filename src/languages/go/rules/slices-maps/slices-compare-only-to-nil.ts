import { replace } from "../../../rules/replacements.ts";
import type { Change, Rule, Subject } from "../../../rules/rule.ts";
import { type Captures, field, type SyntaxNode } from "../../../syntax.ts";
import { respellingOf } from "../../lookups/array-literals.ts";
import { argumentsOf, isCallTo } from "../../lookups/call-parts.ts";
import { isBlamed } from "../../lookups/error-lines.ts";
import { kindOf } from "../../lookups/value-kinds.ts";
import { declarationOf } from "../../names.ts";

const COMPARISON = '(binary_expression left: (_) @left ["==" "!="] @operator right: (_) @right) @comparison';

function isTypedNil(node: SyntaxNode): boolean {
  return node.type === "type_conversion_expression" && field(node, "operand")?.type === "nil";
}

function refused(left: SyntaxNode, right: SyntaxNode, kind: string): string {
  if (left.text === right.text) return `\`${left.text}\` is a ${kind}, which can't be compared even to itself.`;
  if (isTypedNil(right))
    return `\`${right.text}\` is a ${kind} value, not a plain \`nil\`, so \`${left.text}\` can't be compared to it.`;
  return `\`${left.text}\` and \`${right.text}\` are ${kind}s, which can be compared only to \`nil\`.`;
}

function accepted(callee: string): string {
  return `\`${callee}\` compares the elements one by one, so \`==\` is never applied to the collections themselves.`;
}

function toEqual({ left, operator, right, comparison }: Captures, { faults }: Subject): Change | undefined {
  const kind = kindOf(left);
  if (!left || !right || !comparison || right.type === "nil" || !isBlamed(comparison, faults)) return undefined;
  if (kind !== "slice" && kind !== "map") return undefined;
  // Nobody would call `Equal` on a value and itself, or to test for nil.
  if (left.text === right.text || isTypedNil(right)) {
    const { node } = declarationOf(left) ?? {};
    const isUnset = node?.type === "var_spec" && !field(node, "value");
    const start = isUnset ? " Declared with no value, it starts as nil." : "";
    return {
      replacements: [replace(right, "nil")],
      before: refused(left, right, kind),
      after: `\`${left.text}\` is compared to a plain \`nil\`, the one comparison that a ${kind} allows.${start}`,
    };
  }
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
  text: "A slice, a map or a function can be compared only to a plain `nil`, not to any value of its own type. Arrays of comparable elements do have `==`. `slices.Equal` and `maps.Equal` compare contents.",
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
