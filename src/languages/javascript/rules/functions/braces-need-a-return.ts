import { replace } from "../../../rules/replacements.ts";
import type { Change, Rule } from "../../../rules/rule.ts";
import { field, type SyntaxNode } from "../../../syntax.ts";
import { PRINTING } from "../../hazards.ts";
import { oneWay } from "../../lookups/edits.ts";
import { mdn, quoted } from "../../lookups/wording.ts";
import { statementsOf } from "../../sketch.ts";

function change(node: SyntaxNode): Change | undefined {
  const body = field(node, "body");
  const [only, ...others] = body?.type === "statement_block" ? statementsOf(body) : [];
  if (body?.text === "{}" && node.parent?.type === "variable_declarator") {
    return {
      replacements: [replace(body, "({})")],
      before: "The braces after `=>` are an empty block, not an object, so the function gives `undefined`.",
      after: "In parentheses the braces are an object literal, which the arrow function returns.",
    };
  }
  const value = only?.type === "labeled_statement" ? field(only, "body")?.firstNamedChild : only?.firstNamedChild;
  if (!body || !only || !value || others.length > 0 || PRINTING.test(body.text) || /assignment|update/.test(value.type))
    return undefined;
  if (only.type === "labeled_statement") {
    return {
      replacements: [replace(body, `({ ${only.text.replace(/;$/, "")} })`)],
      before: `The braces after \`=>\` are a block, not an object, and ${quoted(`${field(only, "label")?.text}:`)} is only a label. With no \`return\`, the function gives \`undefined\`.`,
      after: "In parentheses the braces are an object literal, which the arrow function returns.",
    };
  }
  if (only.type !== "expression_statement") return undefined;
  return {
    replacements: [replace(body, value.text)],
    before: `The arrow function's body is in braces and has no \`return\`, so the value of ${quoted(value)} is dropped and it gives \`undefined\`.`,
    after: `With no braces, the arrow function returns the value of ${quoted(value)}.`,
  };
}

export const rule: Rule = {
  title: "An arrow function with braces needs `return`",
  text: "Braces after `=>` always start a block, which gives `undefined` unless it returns something. Only a body with no braces is returned by itself.",
  link: mdn("Functions/Arrow_functions#function_body"),
  terms: ["arrow", "implicit"],
  edits: [
    oneWay("arrow_function", "other-output", change, ["console.log([1, 2].map((n) => { n * 2; }));", "=> n * 2"]),
  ],
};
