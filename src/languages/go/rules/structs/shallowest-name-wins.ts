import { replace } from "../../../rules/replacements.ts";
import type { Change, Rule, Subject } from "../../../rules/rule.ts";
import { type Captures, enclosing, field, type SyntaxNode } from "../../../syntax.ts";
import { ownsMember, promotersOf } from "../../lookups/members.ts";
import { staticType } from "../../lookups/static-types.ts";
import { quoted } from "../../lookups/two-sides.ts";
import { bareName } from "../../lookups/type-definitions.ts";

function outer(selector: string, type: string, member: SyntaxNode, inner: string): string {
  return `${quoted(bareName(type))} has its own ${quoted(member)}, so ${quoted(selector)} means that one, and not the one in the embedded ${quoted(inner)}.`;
}

function embedded(selector: string, type: string, member: SyntaxNode, inner: string): string {
  return `${quoted(selector)} names the embedded ${quoted(inner)}, so it reaches that ${quoted(member)} and not the one of ${quoted(bareName(type))} itself.`;
}

function goDeeper({ selector, operand, member }: Captures, { root }: Subject): Change | undefined {
  const type = staticType(operand);
  if (!selector || !operand || !member || !type || !ownsMember(root, type, member.text)) return undefined;
  const [inner] = promotersOf(root, type, member.text);
  if (!inner) return undefined;
  const text = `${operand.text}.${inner.name}.${member.text}`;
  // Where the program shows both already, the twin would only repeat one.
  if (root.descendantsOfType("selector_expression").some((each) => each.text === text)) return undefined;
  return {
    replacements: [replace(selector, text)],
    before: outer(selector.text, type, member, inner.name),
    after: embedded(text, type, member, inner.name),
  };
}

function goShallower({ selector, operand, member }: Captures, { root }: Subject): Change | undefined {
  const base = operand?.type === "selector_expression" ? field(operand, "operand") : undefined;
  const type = staticType(base);
  if (!selector || !base || !member || !type || !ownsMember(root, type, member.text)) return undefined;
  const inner = promotersOf(root, type, member.text).find(({ name }) => name === field(operand, "field")?.text);
  // An overriding method that called itself would never return.
  if (!inner || field(enclosing(selector, "method_declaration"), "name")?.text === member.text) return undefined;
  const text = `${base.text}.${member.text}`;
  return {
    replacements: [replace(selector, text)],
    before: embedded(selector.text, type, member, inner.name),
    after: outer(text, type, member, inner.name),
  };
}

const query = "(selector_expression operand: (_) @operand field: (_) @member) @selector";
const CRATE = "type box struct{ n int }\ntype crate struct {\nbox\nn int\n}\nc := crate{box{1}, 2}\n";

export const rule: Rule = {
  title: "The shallowest name wins",
  text: "A selector means the field or method at the shallowest depth. A struct's own member hides an embedded one of that name, which still exists and is reached by its full path.",
  link: "https://go.dev/ref/spec#Selectors",
  terms: ["embed", "shadow", "promot", "overrid", "depth"],
  edits: [
    {
      query,
      expects: "other-output",
      change: goDeeper,
      example: { code: `${CRATE}fmt.Println(c.n)`, becomes: "c.box.n" },
    },
    {
      query,
      expects: "other-output",
      change: goShallower,
      example: { code: `${CRATE}fmt.Println(c.box.n)`, becomes: "(c.n)" },
    },
  ],
};
