import { oneWay, wrap } from "../../../javascript/lookups/edits.ts";
import { quoted } from "../../../javascript/lookups/wording.ts";
import { bindingOf, nodesOf } from "../../../javascript/names.ts";
import { replace } from "../../../rules/replacements.ts";
import type { Change, Rule } from "../../../rules/rule.ts";
import { field, type SyntaxNode } from "../../../syntax.ts";
import { annotationOf, definitionOf, isUnderCheck, statementAround } from "../../lookups/declarations.ts";
import { type Complaint, handbook, mending } from "../../lookups/errors.ts";

const PRIMITIVES = { string: "", number: 0 };

function guarded(node: SyntaxNode, { names: [key = "", type = "", , lacking] }: Complaint): Change | undefined {
  const [object, statement] = [field(node, "object"), statementAround(node)];
  if (
    object?.type !== "identifier" ||
    field(node, "property")?.text !== key ||
    !lacking ||
    isUnderCheck(node) ||
    !/^(expression|return)_statement$/.test(statement.type)
  )
    return undefined;
  const primitive = Object.entries(PRIMITIVES).find(
    ([name, value]) =>
      new RegExp(`\\b${name}\\b(?!\\[)`).test(definitionOf(annotationOf(bindingOf(object)?.owner))?.text ?? type) &&
      key in Object(value),
  )?.[0];
  const test = primitive ? `typeof ${object.text} === "${primitive}"` : `"${key}" in ${object.text}`;
  return {
    replacements: wrap(
      statement,
      `if (${test}) {\n`,
      statement.type === "return_statement" ? "\n}\nthrow new TypeError();" : "\n}",
    ),
    before: `At that line ${quoted(object)} may be any member of ${quoted(type)}, and ${quoted(lacking)} has no ${quoted(key)}.`,
    after: `${quoted(test)} narrows ${quoted(object)} to the part of its union that has ${quoted(key)}, so inside the \`if\` that can be used.`,
  };
}

function unguarded(node: SyntaxNode): Change | undefined {
  const [test, body, otherwise] = [
    field(node, "condition")?.firstNamedChild,
    field(node, "consequence"),
    field(node, "alternative")?.firstNamedChild,
  ];
  const name =
    /^typeof (\w+) ===? "\w+"$|^"\w+" in (\w+)$|^(\w+) instanceof \w+$|^(\w+)\.\w+ === "\w+"$|^Array\.isArray\((\w+)\)$/
      .exec(test?.text ?? "")
      ?.findLast(Boolean);
  const use = nodesOf(body, "member_expression").find((each) => field(each, "object")?.text === name);
  if (!test || !body || !use || otherwise?.type === "if_statement" || node.parent?.type === "else_clause")
    return undefined;
  return {
    replacements: [replace(node, body.type === "statement_block" ? body.text.slice(1, -1) : body.text)],
    before: `${quoted(test)} narrows ${quoted(name)} to a part of its union, so ${quoted(use)} can be used in that branch.${otherwise ? " In the `else` branch it has the rest of the union." : ""}`,
    after: `Nothing narrows ${quoted(name)}, so it may be any member of its union, and not every one has ${quoted(field(use, "property"))}.`,
  };
}

export const rule: Rule = {
  title: "A union has only the members that all its parts have",
  text: "A value of a union type offers only the members that every part of the union has. To use another, narrow the value first, as with `typeof`, `in`, `instanceof` or a test of a property that tells the parts apart.",
  link: handbook("2/everyday-types.html#working-with-union-types"),
  terms: ["narrow", "union", "type guard"],
  error: { codes: ["TS2339"], message: /\n\s*Property '\w+' does not exist/ },
  edits: [
    mending("member_expression", guarded, [
      "function show(id: string | number) {\n  console.log(id.length);\n}",
      "typeof id",
    ]),
    oneWay("if_statement", "fails", unguarded, [
      'function show(id: string | number) {\n  if (typeof id === "string") console.log(id.length);\n}',
      "{\n  console",
    ]),
  ],
};
