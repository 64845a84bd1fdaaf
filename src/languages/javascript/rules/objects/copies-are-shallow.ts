import { replace } from "../../../rules/replacements.ts";
import type { Rule, Subject } from "../../../rules/rule.ts";
import { field, type SyntaxNode } from "../../../syntax.ts";
import { argumentsOf, calleeOf, methodCall } from "../../lookups/calls.ts";
import { type Sides, twoWays } from "../../lookups/edits.ts";
import { isObject, kindOf, mutationsOf } from "../../lookups/values.ts";
import { quoted, sentences } from "../../lookups/wording.ts";

function copiedBy(value: SyntaxNode): SyntaxNode | undefined {
  const values = argumentsOf(value);
  if (value.namedChildCount === 1 && value.firstNamedChild?.type === "spread_element")
    return value.firstNamedChild.firstNamedChild ?? undefined;
  if (calleeOf(value) === "Object.assign")
    return values.length === 2 && values[0]?.text === "{}" ? values[1] : undefined;
  if (/^(structuredClone|Array\.from)$/.test(calleeOf(value))) return values.length === 1 ? values[0] : undefined;
  return values.length === 0 ? methodCall(value, "slice", "concat")?.receiver : undefined;
}

function sidesAt(node: SyntaxNode, { root }: Subject): Sides | undefined {
  const [name, value] = [field(node, "name"), field(node, "value")];
  const source = value && copiedBy(value);
  const mutations =
    name && source
      ? mutationsOf(root, name.text, source.text).filter((each) => each.node.startIndex > node.startIndex)
      : [];
  const [deep, top] = [
    mutations.find(({ target }) => target.type !== "identifier"),
    mutations.find(({ target }) => target.type === "identifier"),
  ];
  if (!value || !source || !deep || !isObject(source)) return undefined;
  const isFirst = calleeOf(value) !== "structuredClone";
  const shallow = isFirst ? value.text : kindOf(source) === "array" ? `[...${source.text}]` : `{ ...${source.text} }`;
  return {
    isFirst,
    replacements: [replace(value, isFirst ? `structuredClone(${source.text})` : shallow)],
    first: sentences(
      `${quoted(shallow)} copies only the top level. ${quoted(deep.target)} is still one object that both share, so ${quoted(deep.node)} is seen through both.`,
      top && `${quoted(top.node)} is at the top level, so it changes only ${quoted(top.target)}.`,
    ),
    second: `\`structuredClone\` copies the nested objects too, so ${quoted(name)} and ${quoted(source)} share nothing, and ${quoted(deep.node)} changes only one of them.`,
  };
}

export const rule: Rule = {
  title: "A spread copies one level",
  text: "Spreading, `Object.assign` and `slice` make shallow copies, which share their nested objects with the original. `structuredClone` copies all the way down.",
  link: "https://developer.mozilla.org/en-US/docs/Glossary/Shallow_copy",
  terms: ["shallow", "deep", "clone"],
  edits: twoWays("variable_declarator", "other-output", sidesAt, [
    "const plan = { days: [1] };\nconst copy = { ...plan };\ncopy.days.push(2);\nconsole.log(plan.days);",
    "{ ...plan }",
    "structuredClone(plan)",
  ]),
};
