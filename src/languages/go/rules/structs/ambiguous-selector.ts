import type { Fault } from "../../../language.ts";
import { insertAfter, replace } from "../../../rules/replacements.ts";
import type { Change, Rule, Subject } from "../../../rules/rule.ts";
import { type Captures, field, type SyntaxNode } from "../../../syntax.ts";
import { fieldsOf, ownsMember, promotersOf } from "../../lookups/members.ts";
import { blamed } from "../../lookups/mismatches.ts";
import { staticType } from "../../lookups/static-types.ts";
import { breaking, type Mend, mendingEdit, quoted, type Sides } from "../../lookups/two-sides.ts";
import { mentionsOf } from "../../lookups/variable-uses.ts";

function sides(operand: SyntaxNode, member: string, chosen: string, other: string): Sides {
  const both = `${quoted(chosen)} and ${quoted(other)} both have ${quoted(member)}`;
  return {
    sound: `${both}, but ${quoted(`${operand.text}.${chosen}.${member}`)} says which is meant.`,
    broken: `${both} at the same depth, so ${quoted(`${operand.text}.${member}`)} could mean either.`,
  };
}

function shorten({ path, operand, inner, member }: Captures, { root }: Subject): Change | undefined {
  if (!path || !operand || !inner || !member) return undefined;
  const other = promotersOf(root, staticType(operand), member.text).find(({ name }) => name !== inner.text);
  return other && breaking([replace(path, operand.text)], sides(operand, member.text, inner.text, other.name));
}

function spellPath(fault: Fault, root: SyntaxNode): Mend | undefined {
  const selector = blamed(root, fault, /^ambiguous selector (.+)/.exec(fault.message)?.[1]);
  const operand = field(selector, "operand");
  const member = field(selector, "field")?.text ?? "";
  const [chosen, other] = promotersOf(root, staticType(operand), member);
  return (
    operand &&
    chosen &&
    other && {
      replacements: [insertAfter(operand, `.${chosen.name}`)],
      ...sides(operand, member, chosen.name, other.name),
    }
  );
}

const CRATE = "type box struct{ n int }\ntype bag struct{ n int }\ntype crate struct {\nbox\nbag\n}\nvar c crate\n";

/** Gives a member to an embedded struct that had it only from deeper down, which levels it with the one that won. */
function level({ selector, operand, member }: Captures, { root }: Subject): Change | undefined {
  const type = staticType(operand);
  if (!selector || !operand || !member || ownsMember(root, type, member.text)) return undefined;
  const [winner, tied] = promotersOf(root, type, member.text);
  const own = fieldsOf(root, winner?.type).find(({ name }) => name === member.text);
  const rival = fieldsOf(root, type).find(
    (each) => each.isEmbedded && each.name !== winner?.name && promotersOf(root, each.type, member.text).length > 0,
  );
  const last = fieldsOf(root, rival?.type).at(-1);
  if (!winner || tied || !own || !rival || !last) return undefined;
  return breaking([insertAfter(last.node, `\n${own.name} ${own.type}`)], {
    sound: `${quoted(winner.name)} declares ${quoted(member)}, while ${quoted(rival.name)} only has one from a type that it embeds, a level deeper. So ${quoted(selector)} means the shallower one, and is not ambiguous.${hiding(operand)}`,
    broken: sides(operand, member.text, winner.name, rival.name).broken,
  });
}

/** The other selectors that might seem ambiguous, but name a member of the outer struct. */
function hiding(operand: SyntaxNode): string {
  const [root, type] = [operand.tree.rootNode, staticType(operand)];
  const names = mentionsOf(operand).flatMap(({ parent }) => field(parent, "field")?.text ?? []);
  const name = names.find((each) => ownsMember(root, type, each) && promotersOf(root, type, each).length > 0);
  return name
    ? ` ${quoted(`${operand.text}.${name}`)} means the outer struct's own, which is shallower than any embedded one.`
    : "";
}

export const rule: Rule = {
  title: "A promoted name must be unique at its depth",
  text: "A promoted name must be the only one at its shallowest depth, counting fields, embedded types and methods alike. The clash is an error only where the short form is used, not in the declaration.",
  link: "https://go.dev/ref/spec#Selectors",
  terms: ["ambig", "same depth", "embed"],
  error: { codes: ["AmbiguousSelector"] },
  edits: [
    {
      query:
        "(selector_expression operand: (selector_expression operand: (_) @operand field: (_) @inner) @path field: (_) @member)",
      expects: "fails",
      change: shorten,
      example: { code: `${CRATE}fmt.Println(c.bag.n)`, becomes: "(c.n)" },
    },
    mendingEdit({ code: `${CRATE}fmt.Println(c.n)`, becomes: "c.box.n" }, spellPath),
    {
      query: "(selector_expression operand: (_) @operand field: (_) @member) @selector",
      expects: "fails",
      change: level,
      example: {
        code: "type box struct{ n int }\ntype bag struct{ box }\ntype crate struct {\nbox\nbag\n}\nvar c crate\nfmt.Println(c.n)",
        becomes: "box\n\tn int",
      },
    },
  ],
};
