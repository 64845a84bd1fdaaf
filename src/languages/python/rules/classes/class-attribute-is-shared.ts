import { remove, replace } from "../../../rules/replacements.ts";
import type { Rule } from "../../../rules/rule.ts";
import { contains, field, type SyntaxNode } from "../../../syntax.ts";
import { isDataclass, methodOf, nameOf, ownerOf, statementsIn } from "../../lookups/definitions.ts";
import { avoiding, edit, lineBefore, linesAt, q, removeStatement, type Sides, springing } from "../../lookups/edits.ts";
import { identityTests } from "../../lookups/shown.ts";
import { callsTo, changesToAttribute, mutableKindOf } from "../../lookups/values.ts";
import { BUILTINS, readsIn } from "../../names.ts";

function sides(owner: SyntaxNode, name: string, value: SyntaxNode): Sides | undefined {
  const root = owner.tree.rootNode;
  const [change] = changesToAttribute(root, name);
  const kind = mutableKindOf(value);
  // An instance that is assigned one of its own shares nothing from then on.
  const stores = root
    .descendantsOfType("assignment")
    .filter((each) => field(field(each, "left"), "attribute")?.text === name);
  if (stores.some((each) => !contains(each, value)) || identityTests(root).length > 0) return undefined;
  if (!change || !kind || value.type === "identifier" || isDataclass(owner) || callsTo(root, nameOf(owner)).length < 2)
    return undefined;
  return {
    trapped: `${q(name)} is made once, in the body of ${q(nameOf(owner))}, so all instances share that one ${kind}, and ${q(change)} changes it for all of them.`,
    safe: `\`__init__\` makes a new ${kind} for each ${q(nameOf(owner))}, so ${q(change)} changes only that instance's ${q(name)}.`,
  };
}

const USE = "a = Bag()\nb = Bag()\na.items.append(1)\nprint(b.items)";

export const rule: Rule = {
  title: "A class attribute is shared by all instances",
  text: "What a class body assigns is made once and belongs to the class, so a list or a dict there is shared by every instance. What `__init__` assigns to `self` is each instance's own.",
  link: "https://docs.python.org/3/tutorial/classes.html#class-and-instance-variables",
  terms: ["class variable", "class attribute", "shared", "instance variable"],
  edits: [
    edit(
      "other-output",
      "(class_definition body: (_ (expression_statement (assignment left: (identifier) @name right: (_) @value)) @it)) @owner",
      [`class Bag:\n    items = []\n${USE}`, "self.items = []"],
      ({ it, name, value, owner }) => {
        const both = sides(owner, name.text, value);
        const last = statementsIn(methodOf(owner, "__init__"))[0];
        const own = `self.${name.text} = ${value.text}`;
        return (
          both &&
          avoiding(
            last
              ? [remove(it), lineBefore(last, own)]
              : [replace(it, linesAt(it, "def __init__(self):", `    ${own}`))],
            both,
          )
        );
      },
    ),
    edit(
      "other-output",
      "(function_definition body: (_ (expression_statement (assignment left: (attribute attribute: (_) @name) right: (_) @value)) @it)) @method",
      [`class Bag:\n    def __init__(self):\n        self.items = []\n${USE}`, "Bag:\n    items = []"],
      ({ it, name, value, method }) => {
        const owner =
          nameOf(method) === "__init__" && readsIn(value).every(({ text }) => BUILTINS.includes(text))
            ? ownerOf(method)
            : undefined;
        const both = owner && sides(owner, name.text, value);
        return both && springing([lineBefore(method, `${name.text} = ${value.text}`), removeStatement(it)], both);
      },
    ),
  ],
};
