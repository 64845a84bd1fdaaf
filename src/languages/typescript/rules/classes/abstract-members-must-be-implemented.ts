import { memberCalled } from "../../../javascript/lookups/values.ts";
import { quoted } from "../../../javascript/lookups/wording.ts";
import { bindingAt, nodesOf } from "../../../javascript/names.ts";
import { insertBefore } from "../../../rules/replacements.ts";
import type { Change, Rule } from "../../../rules/rule.ts";
import { field, type SyntaxNode } from "../../../syntax.ts";
import { declaredName } from "../../lookups/declarations.ts";
import { type Complaint, handbook, mending } from "../../lookups/errors.ts";

function change(node: SyntaxNode, { names: [name, parent] }: Complaint): Change | undefined {
  const base = bindingAt(field(nodesOf(node, "extends_clause")[0], "value")?.text ?? parent ?? "", node)?.owner;
  const missing = nodesOf(base, "abstract_method_signature").find(
    (each) => !memberCalled(field(node, "body"), declaredName(each)),
  );
  if (!missing || declaredName(node) !== name) return undefined;
  const lack = `the abstract ${quoted(declaredName(missing))} of ${quoted(declaredName(base))}`;
  return {
    replacements: [insertBefore(node, "abstract ")],
    before: `${quoted(name)} is an ordinary class, so it has to implement ${lack}, and it does not.`,
    after: `${quoted(name)} is abstract itself, so it may leave ${lack} to its own subclasses.`,
  };
}

export const rule: Rule = {
  title: "A concrete class must implement every abstract member",
  text: "A class that extends an abstract one either implements all its abstract members, or is abstract too.",
  link: handbook("2/classes.html#abstract-classes-and-members"),
  terms: ["abstract"],
  error: { codes: ["TS2515", "TS2654"] },
  edits: [
    mending("class_declaration", change, [
      "abstract class Pen { abstract ink(): number }\nclass Quill extends Pen {}",
      "abstract class Quill",
    ]),
  ],
};
