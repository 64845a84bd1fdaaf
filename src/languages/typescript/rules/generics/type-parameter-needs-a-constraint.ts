import { oneWay } from "../../../javascript/lookups/edits.ts";
import { quoted } from "../../../javascript/lookups/wording.ts";
import { bindingAt, bindingOf, nodesOf } from "../../../javascript/names.ts";
import { insertAfter, remove } from "../../../rules/replacements.ts";
import type { Change, Rule } from "../../../rules/rule.ts";
import { field, type SyntaxNode } from "../../../syntax.ts";
import { annotationOf, declaredName } from "../../lookups/declarations.ts";
import { type Complaint, handbook, mending } from "../../lookups/errors.ts";

function constrained(node: SyntaxNode, { names: [key, type] }: Complaint): Change | undefined {
  const parameter = field(node, "property")?.text === key ? bindingAt(type ?? "", node)?.owner : undefined;
  if (parameter?.type !== "type_parameter" || field(parameter, "constraint")) return undefined;
  const constraint = `{ ${key}: ${key === "length" ? "number" : "any"} }`;
  return {
    replacements: [insertAfter(parameter, ` extends ${constraint}`)],
    before: `${quoted(type)} has no constraint, so it could be any type at all, and the body can't assume that it has a ${quoted(key)}.`,
    after: `${quoted(`${type} extends ${constraint}`)} makes every caller supply a ${quoted(key)}, so the body may use it.`,
  };
}

function unconstrained(node: SyntaxNode): Change | undefined {
  const [constraint, name] = [field(node, "constraint"), declaredName(node)];
  const read = nodesOf(node.parent?.parent, "member_expression").find(
    (each) => annotationOf(bindingOf(field(each, "object"))?.owner)?.text === name,
  );
  if (!constraint || !read) return undefined;
  const key = quoted(field(read, "property"));
  return {
    replacements: [remove(constraint)],
    before: `${quoted(node)} admits only types that have ${key}, so the body may use ${quoted(read)}.`,
    after: `${quoted(name)} has no constraint, so it could be any type at all, and the body can't assume that it has ${key}, whatever the callers pass.`,
  };
}

export const rule: Rule = {
  title: "A type parameter has only what its constraint gives it",
  text: "A generic function is checked once, for every possible type argument. Its body may use only the members that `extends` guarantees.",
  link: handbook("2/generics.html#generic-constraints"),
  terms: ["constrain", "extends"],
  error: {
    codes: ["TS2339"],
    where: (root, { message }) =>
      nodesOf(root, "type_parameter").some((each) => message.endsWith(`on type '${declaredName(each)}'.`)),
  },
  edits: [
    mending("member_expression", constrained, ["function size<T>(items: T) {\n  return items.length;\n}", "T extends"]),
    oneWay("type_parameter", "fails", unconstrained, [
      "function size<T extends string>(items: T) {\n  return items.length;\n}",
      "<T>",
    ]),
  ],
};
