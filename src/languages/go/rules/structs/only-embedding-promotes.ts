import type { Fault } from "../../../language.ts";
import { insertAfter, insertBefore } from "../../../rules/replacements.ts";
import type { Change, Rule, Subject } from "../../../rules/rule.ts";
import { type Captures, field, type SyntaxNode } from "../../../syntax.ts";
import { fieldsOf, ownsMember, promotersOf, type StructField } from "../../lookups/members.ts";
import { blamed, missingMemberOf } from "../../lookups/mismatches.ts";
import { staticType } from "../../lookups/static-types.ts";
import { breaking, type Mend, mendingEdit, quoted } from "../../lookups/two-sides.ts";

function namedHolder(root: SyntaxNode, fault: Fault): StructField | undefined {
  const { type, member = "" } = missingMemberOf(fault) ?? {};
  return fieldsOf(root, type).find((each) => !each.isEmbedded && ownsMember(root, each.type, member));
}

function notPromoted(holder: string, member: string | undefined): string {
  return `${quoted(holder)} is an ordinary named field, not an embedded one, so its ${quoted(member)} is not promoted.`;
}

function nameField({ operand, member }: Captures, { root }: Subject): Change | undefined {
  const type = staticType(operand);
  const [holder] = member && !ownsMember(root, type, member.text) ? promotersOf(root, type, member.text) : [];
  return (
    holder &&
    breaking([insertBefore(holder.node, `${holder.name} `)], {
      sound: `${quoted(holder.name)} is embedded, so its ${quoted(member)} is promoted and can be selected on ${quoted(operand)} directly.`,
      broken: notPromoted(holder.name, member?.text),
    })
  );
}

function spellPath(fault: Fault, root: SyntaxNode): Mend | undefined {
  const { selector, member } = missingMemberOf(fault) ?? {};
  const operand = field(blamed(root, fault, selector), "operand");
  const holder = namedHolder(root, fault);
  return (
    operand &&
    holder && {
      replacements: [insertAfter(operand, `.${holder.name}`)],
      sound: `${quoted(member)} is reached through the named field ${quoted(holder.name)}, so it needs no promotion.`,
      broken: notPromoted(holder.name, member),
    }
  );
}

function crate(inner: string): string {
  return `type box struct{ n int }\ntype crate struct{ ${inner} }\nvar c crate\nfmt.Println(c.n)`;
}

export const rule: Rule = {
  title: "Only an embedded field promotes its members",
  text: "A field declared with a type and no name is embedded, and its fields and methods can be selected on the outer struct. A named field promotes nothing, even if it is named after its type.",
  link: "https://go.dev/ref/spec#Struct_types",
  terms: ["embed", "promot", "anonymous field"],
  everyday: true,
  error: { codes: ["MissingFieldOrMethod"], where: (root, fault) => namedHolder(root, fault) !== undefined },
  edits: [
    {
      query: "(selector_expression operand: (_) @operand field: (_) @member)",
      expects: "fails",
      change: nameField,
      example: { code: crate("box"), becomes: "box box" },
    },
    mendingEdit({ code: crate("inner box"), becomes: "c.inner.n" }, spellPath),
  ],
};
