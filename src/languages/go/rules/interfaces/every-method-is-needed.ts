import { replace } from "../../../rules/replacements.ts";
import type { Rule } from "../../../rules/rule.ts";
import type { SyntaxNode } from "../../../syntax.ts";
import { type Mismatch, mismatchEdit } from "../../lookups/mismatches.ts";
import { callTaking } from "../../lookups/signatures.ts";
import { conversionOf } from "../../lookups/static-types.ts";
import { asOperand, type Mend, quoted } from "../../lookups/two-sides.ts";
import { shapeOf } from "../../lookups/type-definitions.ts";

function assert(node: SyntaxNode, { has, wants }: Mismatch): Mend | undefined {
  if (shapeOf(node.tree.rootNode, has) !== "interface") return undefined;
  const call = callTaking(node);
  return {
    replacements: [replace((conversionOf(call) && call) ?? node, `${asOperand(node)}.(${wants})`)],
    sound: `The assertion to ${quoted(wants)} leaves it until run time to check the methods of what ${quoted(node)} holds.`,
    broken: `${quoted(node)} has the static type ${quoted(has)}, which lacks a method of ${quoted(wants)}, whatever it holds.`,
  };
}

export const rule: Rule = {
  title: "Implementing takes every method",
  text: "A type implements an interface only if its method set has every method that the interface lists, under exactly that name. It is the static type that counts.",
  link: "https://go.dev/ref/spec#Implementing_an_interface",
  terms: ["missing method", "implement", "satisf"],
  error: {
    codes: ["InvalidIfaceAssign", "InvalidConversion", "InvalidTypeArg", "CannotInferTypeArgs"],
    message: /does not (implement|satisfy) .*(missing method|is a field, not a method|unexported method)/,
  },
  edits: [
    mismatchEdit(
      { code: "var held any = io.EOF\nvar err error = held\nfmt.Println(err)", becomes: "held.(error)" },
      assert,
    ),
  ],
};
