import type { Fault } from "../../../language.ts";
import { replace } from "../../../rules/replacements.ts";
import type { Rule } from "../../../rules/rule.ts";
import { field, type SyntaxNode } from "../../../syntax.ts";
import { ownerOf } from "../../lookups/members.ts";
import { blamed, missingMemberOf } from "../../lookups/mismatches.ts";
import { type Mend, mendingEdit, quoted } from "../../lookups/two-sides.ts";
import { shapeOf } from "../../lookups/type-definitions.ts";

function assert(fault: Fault, root: SyntaxNode): Mend | undefined {
  const { selector, type, member = "" } = missingMemberOf(fault) ?? {};
  const operand = field(blamed(root, fault, selector), "operand");
  const owner = ownerOf(root, member);
  return operand && owner
    ? {
        replacements: [replace(operand, `any(${operand.text}).(${owner})`)],
        sound: `${quoted(member)} is selected on the concrete type ${quoted(owner)}, which the assertion gives, and not on the type parameter.`,
        broken: `${quoted(operand)} has the type parameter ${quoted(type)} as its type, and ${quoted(member)} is not a method that its constraint lists.`,
      }
    : undefined;
}

export const rule: Rule = {
  title: "A type parameter offers only its constraint's methods",
  text: "A type parameter offers only the methods that its constraint lists. Fields and other methods can't be selected through it, even if every type in the constraint has them.",
  link: "https://go.dev/doc/go1.18#generics",
  terms: ["type parameter", "constraint", "generic"],
  error: {
    codes: ["MissingFieldOrMethod"],
    where: (root, fault) => shapeOf(root, missingMemberOf(fault)?.type) === "parameter",
  },
  edits: [
    mendingEdit(
      { code: "type box struct{ n int }\nfunc size[T box](b T) int { return b.n }", becomes: "any(b).(box).n" },
      assert,
    ),
  ],
};
