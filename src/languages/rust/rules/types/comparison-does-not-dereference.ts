import type { Fault } from "../../../language.ts";
import { insertBefore, replace } from "../../../rules/replacements.ts";
import type { Change, Rule } from "../../../rules/rule.ts";
import { field, type SyntaxNode } from "../../../syntax.ts";
import { referenceSourceOf } from "../../lookups/demands.ts";
import { isInteger, SOME_INTEGER } from "../../lookups/evident-types.ts";
import { quoted } from "../../lookups/expression-text.ts";
import { faultAt, nodesAt, typesIn } from "../../lookups/fault-details.ts";
import { alsoInMacros } from "../../lookups/macro-arguments.ts";
import { bindingOf } from "../../names.ts";

const COMPARISONS = ["==", "!=", "<", ">", "<=", ">="];
const OPERATORS = `[${COMPARISONS.map((each) => `"${each}"`).join(" ")}]`;
const COMPARISON = "(binary_expression left: (_) @left operator: _ @at right: (_) @right)";

function differByReference(fault: Fault): boolean {
  const [one = "", other = ""] = typesIn(fault).toSorted((a, b) => a.split("&").length - b.split("&").length);
  const [plain, target] = [one.replaceAll("&", ""), other.replaceAll(/&(mut )?/g, "")];
  const isSame =
    plain === target ||
    target === "_" ||
    ([plain, target].includes(SOME_INTEGER) && isInteger(plain) && isInteger(target));
  return isSame && other.split("&").length > one.split("&").length;
}

function refused(name: SyntaxNode): string {
  return `${referenceSourceOf(bindingOf(name)?.name)}${quoted(name)} is a reference, and the comparison does not follow it to match the other side.`;
}

function allowed(name: SyntaxNode): string {
  return `${referenceSourceOf(bindingOf(name)?.name)}\`*${name.text}\` follows the reference, so the two sides of the comparison match.`;
}

export const rule: Rule = {
  title: "A reference is not compared with a plain value",
  text: "Comparison operators don't dereference one side to suit the other, as a method call would. `&T` compares with `&T`, and `T` with `T`, so add a `*` or a `&`.",
  link: "https://doc.rust-lang.org/reference/expressions/operator-expr.html#comparison-operators",
  terms: ["dereferenc", "can't compare"],
  error: {
    codes: ["E0277", "E0308"],
    where: (root, fault) =>
      differByReference(fault) &&
      nodesAt(root, fault, "binary_expression").some(
        (node) =>
          COMPARISONS.includes(field(node, "operator")?.text ?? "") &&
          (fault.code === "E0277" || node.descendantsOfType("arguments").length === 0),
      ),
  },
  edits: [
    alsoInMacros(OPERATORS, {
      query: COMPARISON,
      expects: "fails",
      change({ left, right }): Change | undefined {
        const [side, other] = [left, right].filter(
          (each) => each?.type === "unary_expression" && each.firstChild?.type === "*",
        );
        const name = side?.firstNamedChild;
        return side && name && !other
          ? { replacements: [replace(side, name.text)], before: allowed(name), after: refused(name) }
          : undefined;
      },
      example: { code: "for n in &[1, 2] { if *n > 1 {} }", becomes: "if n > 1" },
    }),
    alsoInMacros("(identifier)", {
      query: "(binary_expression (identifier) @at)",
      expects: "compiles",
      change: ({ at }, { faults }) =>
        at && faultAt(at, faults) && { replacements: [insertBefore(at, "*")], before: refused(at), after: allowed(at) },
      example: { code: "for n in &[1, 2] { if n == 1 {} }", becomes: "*n == 1" },
    }),
  ],
};
