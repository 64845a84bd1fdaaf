import { oneWay } from "../../../javascript/lookups/edits.ts";
import { quoted } from "../../../javascript/lookups/wording.ts";
import { bindingAt, nodesOf } from "../../../javascript/names.ts";
import { insertBefore, remove } from "../../../rules/replacements.ts";
import type { Change, Rule } from "../../../rules/rule.ts";
import { field, isOnLine, type SyntaxNode } from "../../../syntax.ts";
import { definitionOf, propertiesCalled } from "../../lookups/declarations.ts";
import { type Complaint, handbook, mending } from "../../lookups/errors.ts";

function withCase(node: SyntaxNode, { names: [left = ""], root }: Complaint): Change | undefined {
  const subject = field(node.parent?.parent, "value")?.firstNamedChild;
  const tag = field(
    propertiesCalled(definitionOf(bindingAt(left, node)?.name) ?? root, field(subject, "property")?.text)[0],
    "type",
  )?.firstNamedChild;
  const value = subject?.type === "member_expression" ? tag?.text : left;
  if (!value) return undefined;
  return {
    replacements: [insertBefore(node, `case ${value}: throw new Error();\n`)],
    before: `No case handles ${quoted(left)}, so that is what is left of the union under \`default\`, and it can't be assigned to \`never\`.`,
    after:
      "The cases cover the whole union, so nothing is left under `default`: the value has the type `never` there, and fits.",
  };
}

function withoutCase(node: SyntaxNode): Change | undefined {
  const fallback = node.nextNamedSibling;
  if (fallback?.type !== "switch_default" || !/\bnever\b|Never\b/.test(fallback.text)) return undefined;
  return {
    replacements: [remove(node)],
    before:
      "The cases cover the whole union, so nothing is left under `default`: the value has the type `never` there, and fits.",
    after: `No case handles ${quoted(field(node, "value"))}, so that member of the union is left under \`default\`, and it can't be assigned to \`never\`.`,
  };
}

const code = (cases: string): string =>
  `function fee(size: "s" | "m") {\n  switch (size) {\n${cases}\ndefault: const rest: never = size;\n}\n}`;

export const rule: Rule = {
  title: "Only an exhausted union is `never`",
  text: "Each case narrows a member out of a union. Assigning what is left to `never` compiles only if no member remains.",
  link: handbook("2/narrowing.html#exhaustiveness-checking"),
  terms: ["exhaustive", "never"],
  error: {
    codes: ["TS2322", "TS2345"],
    message: /^.*type 'never'\.$/m,
    where: (root, { line }) => nodesOf(root, "switch_default").some((each) => isOnLine(each, line)),
  },
  edits: [
    mending("switch_default", withCase, [code('case "s": return 1;'), 'case "m"']),
    oneWay("switch_case", "fails", withoutCase, [
      code('case "s": return 1;\ncase "m": return 2;'),
      "return 1;\n    default",
    ]),
  ],
};
