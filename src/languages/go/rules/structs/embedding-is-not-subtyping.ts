import { replace } from "../../../rules/replacements.ts";
import type { Change, Rule, Subject } from "../../../rules/rule.ts";
import type { Captures, SyntaxNode } from "../../../syntax.ts";
import { fieldsOf, type StructField } from "../../lookups/members.ts";
import { type Mismatch, mismatchEdit, whereTypes } from "../../lookups/mismatches.ts";
import { callTaking } from "../../lookups/signatures.ts";
import { addressed, conversionOf, staticType } from "../../lookups/static-types.ts";
import { asOperand, breaking, type Mend, quoted, type Sides } from "../../lookups/two-sides.ts";
import { bareName } from "../../lookups/type-definitions.ts";
import { wantedType } from "../../lookups/wanted-type.ts";

function embeddedAs(root: SyntaxNode, has: string | undefined, wants: string): StructField | undefined {
  return fieldsOf(root, has).find(({ isEmbedded, name }) => isEmbedded && name === bareName(wants));
}

function sides(whole: SyntaxNode, part: string, has: string, wants: string): Sides {
  return {
    sound: `${quoted(part)} picks out the embedded field, so it has the type ${quoted(wants)} that is needed.`,
    broken: `${quoted(whole)} has type ${quoted(has)}, and embedding ${quoted(bareName(wants))} does not make that usable as ${quoted(wants)}.`,
  };
}

function pickField(node: SyntaxNode, { has, wants }: Mismatch): Mend | undefined {
  const inner = embeddedAs(node.tree.rootNode, has, wants);
  if (!inner) return undefined;
  const call = callTaking(node);
  const text = `${inner.type === wants ? "" : wants.startsWith("*") ? "&" : "*"}${asOperand(addressed(node) ?? node)}.${inner.name}`;
  return { replacements: [replace((conversionOf(call) && call) ?? node, text)], ...sides(node, text, has, wants) };
}

function passWhole({ selector, operand, name }: Captures, { root }: Subject): Change | undefined {
  const part = selector?.parent && addressed(selector.parent) ? selector.parent : selector;
  const has = staticType(operand);
  const wants = part && wantedType(part);
  if (!part || !operand || !has || !wants || embeddedAs(root, has, wants)?.name !== name?.text) return undefined;
  const needsAddress = wants.startsWith("*") && !has.startsWith("*");
  return breaking(
    [replace(part, needsAddress ? `&${operand.text}` : operand.text)],
    sides(operand, part.text, has, wants),
  );
}

const CRATE = "type box struct{}\ntype crate struct{ box }\nfunc open(b box) {}\nvar c crate\n";

export const rule: Rule = {
  title: "Embedding is not subtyping",
  text: "A struct that embeds a type has a field of that type, but is not one, and nor is a pointer to it a pointer to that type. Use the embedded field, or ask for an interface.",
  link: "https://go.dev/doc/faq#inheritance",
  terms: ["embed", "inherit", "subtyp", "subclass"],
  error: {
    codes: ["IncompatibleAssign", "InvalidConversion"],
    where: whereTypes((root, has, wants) => embeddedAs(root, has, wants) !== undefined),
  },
  edits: [
    {
      query: "(selector_expression operand: (_) @operand field: (_) @name) @selector",
      expects: "fails",
      change: passWhole,
      example: { code: `${CRATE}open(c.box)`, becomes: "open(c)" },
    },
    mismatchEdit({ code: `${CRATE}open(c)`, becomes: "open(c.box)" }, pickField),
  ],
};
