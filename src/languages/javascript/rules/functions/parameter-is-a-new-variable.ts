import { replace } from "../../../rules/replacements.ts";
import type { Change, Rule } from "../../../rules/rule.ts";
import { enclosing, field, type SyntaxNode } from "../../../syntax.ts";
import { argumentsOf, isDiscarded } from "../../lookups/calls.ts";
import { oneWay } from "../../lookups/edits.ts";
import { callersOf, mutationsOf } from "../../lookups/values.ts";
import { mdn, quoted, sentences } from "../../lookups/wording.ts";
import { bindingOf, FUNCTIONS } from "../../names.ts";

function change(node: SyntaxNode): Change | undefined {
  const [name, value] = [field(node, "left"), field(node, "right")];
  if (!name || value?.type !== "object" || bindingOf(name)?.kind !== "parameter" || !isDiscarded(node))
    return undefined;
  const home = enclosing(node, ...FUNCTIONS);
  // A caller that keeps no name for its argument can't see any difference.
  if (
    !home ||
    !callersOf(home)
      .flatMap(argumentsOf)
      .some(({ type }) => type !== "object")
  )
    return undefined;
  const mutations = mutationsOf(home, name.text);
  const [mutation] = mutations;
  const later = mutations.find((each) => each.node.startIndex > node.startIndex);
  const isEarlier = mutation && mutation.node.startIndex < node.startIndex;
  return {
    replacements: [replace(node, `Object.assign(${name.text}, ${value.text})`)],
    before: sentences(
      isEarlier && `${quoted(mutation.node)} changes the caller's own object.`,
      `${quoted(node)} only points the parameter at a new object, so the caller ${later ? `sees neither that nor ${quoted(later.node)}` : "does not see it"}.`,
    ),
    after: `${quoted(name)} refers to the caller's own object, and \`Object.assign\` writes into that object, so the caller sees the change.`,
  };
}

export const rule: Rule = {
  title: "Assigning to a parameter does not reach the caller",
  text: "A parameter is a new variable that refers to the caller's object. Changing that object is seen outside, and assigning to the parameter is not.",
  link: mdn("Functions#passing_arguments"),
  terms: ["by reference", "by value", "reassign"],
  edits: [
    oneWay("assignment_expression", "other-output", change, [
      "function reset(form) {\n  form = { step: 0 };\n}\nconst mine = { step: 3 };\nreset(mine);\nconsole.log(mine.step);",
      "Object.assign",
    ]),
  ],
};
