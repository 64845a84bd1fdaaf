import { insertAfter } from "../../../rules/replacements.ts";
import type { Change, Rule } from "../../../rules/rule.ts";
import { enclosing, type SyntaxNode } from "../../../syntax.ts";
import { shown, worked } from "../../lookups/coercion.ts";
import { oneWay, wrap } from "../../lookups/edits.ts";
import { isTested } from "../../lookups/values.ts";
import { quoted } from "../../lookups/wording.ts";

function change(node: SyntaxNode): Change | undefined {
  const known = isTested(node) ? worked(node) : undefined;
  const outer = enclosing(node, "binary_expression", "expression_statement", "if_statement", "variable_declarator");
  if (!known || known.steps.length > 0 || outer?.type === "binary_expression") return undefined;
  const { value } = known;
  if (Array.isArray(value) && value.length === 0) {
    return {
      replacements: [insertAfter(node, ".length")],
      before: `${quoted(node)} is an object, and every object is truthy, even an empty array.`,
      after: `${quoted(`${node.text}.length`)} is \`0\`, which is falsy, though the empty array itself is truthy.`,
    };
  }
  if (typeof value !== "string" || !/^(0|false|null|undefined| +)$/.test(value)) return undefined;
  return {
    replacements: wrap(node, "Number("),
    before: `${shown(value)} is a string that is not empty, so it is truthy, whatever it spells.`,
    after: `As a number ${shown(value)} is ${shown(Number(value))}, which is falsy, though the string itself is truthy.`,
  };
}

export const rule: Rule = {
  title: "Only a few values are falsy",
  text: 'The falsy values are `false`, `0`, `-0`, `0n`, `NaN`, `""`, `null` and `undefined`. Every other string and every object is truthy.',
  link: "https://developer.mozilla.org/en-US/docs/Glossary/Falsy",
  terms: ["truthy", "falsy"],
  edits: [
    oneWay("array", "other-output", change, ["console.log(Boolean([]));", "[].length"]),
    oneWay("string", "other-output", change, ['console.log(!"0");', 'Number("0")']),
    oneWay("identifier", "other-output", change, [
      'const found = [];\nconsole.log(found ? "some" : "none");',
      "found.length",
    ]),
  ],
};
