import { replace } from "../../../rules/replacements.ts";
import type { Change, Rule, Subject } from "../../../rules/rule.ts";
import { type Captures, matchesOf, type SyntaxNode } from "../../../syntax.ts";
import { calleeName } from "../../lookups/signatures.ts";
import { conversionOf, isLiteral, staticType } from "../../lookups/static-types.ts";
import { asOperand, quoted } from "../../lookups/two-sides.ts";

function whole(division: string): string {
  return `Both operands of ${quoted(division)} are integers, so the fraction is dropped before the result is used.`;
}

function exact(division: string): string {
  return `${quoted(division)} is a floating-point division, so the fraction is kept.`;
}

/** The program's other divisions of one integer literal by another, where those lose a fraction. */
function otherWholes(division: SyntaxNode): string {
  const texts = matchesOf(division.tree.rootNode, DIVISION).flatMap(({ division: other, left, right }) => {
    const isWhole = left?.type === "int_literal" && right?.type === "int_literal";
    return other && other.id !== division.id && isWhole && Number(left.text) % Number(right.text) > 0 ? other.text : [];
  });
  return [...new Set(texts)].map((text) => ` ${whole(text)}`).join("");
}

function toOtherLiteral({ division, left, right }: Captures, { root }: Subject): Change | undefined {
  // With these verbs, the type alone would change what is printed.
  if (!division || !left || !right || ["%d", "%T", "%f", "%."].some((verb) => root.text.includes(verb)))
    return undefined;
  const [a, b] = [Number(left.text), Number(right.text)];
  if (!Number.isSafeInteger(a) || !Number.isSafeInteger(b) || b === 0 || a % b === 0) return undefined;
  if (left.type === "int_literal" && right.type === "int_literal") {
    const text = `${left.text} / ${b}.0`;
    return {
      replacements: [replace(division, text)],
      before: whole(division.text),
      after: exact(text) + otherWholes(division),
    };
  }
  return {
    replacements: [replace(division, `${a} / ${b}`)],
    before: exact(division.text),
    after: whole(`${a} / ${b}`),
  };
}

function isInteger(node: SyntaxNode | undefined): boolean {
  return /^u?int\d*$/.test(staticType(node) ?? "");
}

function convertFirst({ call, division, left, right }: Captures): Change | undefined {
  if (!call || !division || !left || !right || calleeName(call) !== "float64" || !isInteger(left) || !isInteger(right))
    return undefined;
  const text = `float64(${left.text}) / ${isLiteral(right) ? right.text : `float64(${right.text})`}`;
  const isOperand = call.parent?.type === "binary_expression" && call.previousSibling !== null;
  return {
    replacements: [replace(call, isOperand ? `(${text})` : text)],
    before: whole(division.text),
    after: exact(text),
  };
}

function convertLast({ division, left, right }: Captures): Change | undefined {
  const [a, b] = [left, right].map((side) =>
    calleeName(side) === "float64" ? conversionOf(side)?.operand : undefined,
  );
  const divisor = b ?? (right?.type === "int_literal" ? right : undefined);
  if (!division || !a || !divisor || !isInteger(a) || !isInteger(divisor)) return undefined;
  const text = `${asOperand(a)} / ${asOperand(divisor)}`;
  return { replacements: [replace(division, `float64(${text})`)], before: exact(division.text), after: whole(text) };
}

const DIVISION = `(binary_expression left: (_) @left operator: "/" right: (_) @right) @division`;

export const rule: Rule = {
  title: "Dividing integers drops the fraction",
  text: "The operands decide what kind of division it is, not where the result goes. Two integers give an integer, rounded towards zero, so make one a float before dividing.",
  link: "https://go.dev/ref/spec#Integer_operators",
  terms: ["division", "divid", "truncat", "fraction"],
  edits: [
    {
      query: DIVISION,
      expects: "other-output",
      change: toOtherLiteral,
      example: { code: "var half float64 = 1 / 2\nfmt.Println(half)", becomes: "1 / 2.0" },
    },
    {
      query: `(call_expression arguments: (argument_list ${DIVISION})) @call`,
      expects: "other-output",
      change: convertFirst,
      example: { code: "n := 7\nfmt.Println(float64(n / 2))", becomes: "float64(n) / 2" },
    },
    {
      query: DIVISION,
      expects: "other-output",
      change: convertLast,
      example: { code: "n := 7\nfmt.Println(float64(n) / 2)", becomes: "float64(n / 2)" },
    },
  ],
};
