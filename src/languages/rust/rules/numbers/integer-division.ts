import { replace } from "../../../rules/replacements.ts";
import type { Change, Rule } from "../../../rules/rule.ts";
import { field, type SyntaxNode } from "../../../syntax.ts";
import { integerValueOf, isFloat, isInteger, SOME_INTEGER, typeOf } from "../../lookups/evident-types.ts";
import { asReceiver, quoted, replaceByOperation, withoutParentheses } from "../../lookups/expression-text.ts";
import { alsoInMacros, isFormatted } from "../../lookups/macro-arguments.ts";

const DIVISION = '(binary_expression left: (_) @left operator: "/" @at right: (_) @right) @division';

function drops(left: SyntaxNode, right: SyntaxNode): string {
  return `${quoted(`${left.text} / ${right.text}`)} divides integers, so the fraction is dropped.`;
}

function keeps(division: string): string {
  return `${quoted(division)} divides floats, so the fraction is kept.`;
}

function asFloat(node: SyntaxNode, type: string): string {
  const isPlain =
    typeOf(node) === SOME_INTEGER && node.descendantsOfType(["identifier", "binary_expression", "("]).length === 0;
  return isPlain ? `${node.text}.0` : `${asReceiver(node)} as ${type}`;
}

export const rule: Rule = {
  title: "Dividing integers drops the fraction",
  text: "`/` on integers gives an integer, rounded towards zero. To keep the fraction, convert the operands to floats first: converting the result is too late.",
  link: "https://doc.rust-lang.org/reference/expressions/operator-expr.html#arithmetic-and-logical-binary-operators",
  terms: ["division", "truncat", "towards zero", "toward zero"],
  edits: [
    alsoInMacros('"/"', {
      query: DIVISION,
      expects: "other-output",
      change({ division, left, right }): Change | undefined {
        if (!division || !left || !right) return undefined;
        const cast = division.parent?.type === "parenthesized_expression" ? division.parent.parent : null;
        const type = cast?.type === "type_cast_expression" ? typeOf(cast) : undefined;
        // An exact quotient may print differently too, as `2.0`, but not by this rule.
        const isInexact = Math.abs((integerValueOf(left) ?? 0) % (integerValueOf(right) ?? 1)) > 0;
        const isConverted = isFloat(type) && [left, right].map(typeOf).some(isInteger);
        if (
          !isConverted &&
          !(isInexact && !type && (isFormatted(division) || division.parent?.type === "let_declaration"))
        )
          return undefined;
        const text = `${asFloat(left, type ?? "f64")} / ${asFloat(right, type ?? "f64")}`;
        return {
          replacements: [replaceByOperation(type && cast ? cast : division, text)],
          before: drops(left, right),
          after: keeps(text),
        };
      },
      example: { code: 'let total = 7;\nprintln!("{}", total / 2);', becomes: "total as f64 / 2.0" },
    }),
    alsoInMacros('"/"', {
      query: DIVISION,
      expects: "other-output",
      change({ division, left, right }): Change | undefined {
        const [top, bottom] = [left, right]
          .map((side) => side && withoutParentheses(side))
          .map((side) => (side?.type === "type_cast_expression" ? field(side, "value") : undefined));
        if (!division || !top || !bottom || !isFloat(typeOf(division)) || ![top, bottom].map(typeOf).some(isInteger))
          return undefined;
        return {
          replacements: [replace(division, `(${top.text} / ${bottom.text}) as ${typeOf(division)}`)],
          before: keeps(division.text),
          after: drops(top, bottom),
        };
      },
      example: {
        code: 'let total = 7;\nlet parts = 2;\nprintln!("{}", total as f64 / parts as f64);',
        becomes: "(total / parts) as f64",
      },
    }),
  ],
};
