import { replace } from "../../../rules/replacements.ts";
import type { Rule, Subject } from "../../../rules/rule.ts";
import { field, type SyntaxNode } from "../../../syntax.ts";
import { type Sides, twoWays } from "../../lookups/edits.ts";
import { mutationsOf } from "../../lookups/values.ts";
import { inWords, quoted, sentences } from "../../lookups/wording.ts";
import { bindingOf, nodesOf } from "../../names.ts";

const MOST_TOLD = 3;

function sidesAt(node: SyntaxNode, { root }: Subject): Sides | undefined {
  const [name, value] = [field(node, "name") ?? field(node, "left"), field(node, "value") ?? field(node, "right")];
  const isCopy = value?.namedChildCount === 1 && value.firstNamedChild?.type === "spread_element";
  const source = isCopy ? value.firstNamedChild?.firstNamedChild : value;
  const first = field(bindingOf(source)?.owner, "value");
  if (name?.type !== "identifier" || !value || !source || !first || !/^(object|array)$/.test(first.type))
    return undefined;
  const mutations = mutationsOf(root, name.text, source.text).filter((each) => each.node.startIndex > node.startIndex);
  if (
    mutations.length === 0 ||
    mutations.length > MOST_TOLD ||
    mutations.some(({ target }) => target.type !== "identifier")
  )
    return undefined;
  const moved = nodesOf(root, "assignment_expression").find(
    (each) => each.startIndex > node.startIndex && [name.text, source.text].includes(field(each, "left")?.text ?? ""),
  );
  // Once a name points elsewhere, a change through it is no longer one to the shared object.
  const shared = mutations.filter((each) => !moved || each.node.startIndex < moved.startIndex);
  if (shared.length === 0) return undefined;
  const changes = inWords(shared.map((each) => quoted(each.node)));
  const apart = inWords(shared.map((each) => `${quoted(each.node)} changes only ${quoted(each.target)}`));
  const copy = first.type === "array" ? `[...${source.text}]` : `{ ...${source.text} }`;
  return {
    isFirst: !isCopy,
    replacements: [replace(value, isCopy ? source.text : copy)],
    first: sentences(
      `${quoted(`${name.text} = ${source.text}`)} copies no ${first.type}: both names refer to the same one, so ${changes} ${shared.length > 1 ? "are" : "is"} seen through both.`,
      moved && `${quoted(moved)} only points that one name elsewhere.`,
    ),
    second: `${quoted(copy)} makes a new ${first.type}, so ${apart}.`,
  };
}

export const rule: Rule = {
  title: "Assignment shares an object",
  text: "A variable holds a reference to an object or an array. Assigning it copies the reference, so a change through one name is seen through the other.",
  link: "https://developer.mozilla.org/en-US/docs/Glossary/Object_reference",
  terms: ["reference", "copy", "copies"],
  edits: [
    ...twoWays("variable_declarator", "other-output", sidesAt, [
      "const mine = [1];\nconst yours = mine;\nyours.push(2);\nconsole.log(mine.length);",
      "= mine",
      "= [...mine]",
    ]),
    ...twoWays("assignment_expression", "other-output", sidesAt, [
      "const mine = [1];\nlet yours;\nyours = mine;\nyours.push(2);\nconsole.log(mine.length);",
      "= mine",
      "= [...mine]",
    ]),
  ],
};
