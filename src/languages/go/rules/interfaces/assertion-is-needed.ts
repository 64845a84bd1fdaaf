import { replace } from "../../../rules/replacements.ts";
import type { Change, Rule } from "../../../rules/rule.ts";
import { type Captures, field, type SyntaxNode } from "../../../syntax.ts";
import { type Mismatch, mismatchEdit } from "../../lookups/mismatches.ts";
import { callTaking } from "../../lookups/signatures.ts";
import { conversionOf } from "../../lookups/static-types.ts";
import { asOperand, breaking, type Mend, quoted, type Sides } from "../../lookups/two-sides.ts";
import { isSameType, shapeOf } from "../../lookups/type-definitions.ts";
import { wantedType } from "../../lookups/wanted-type.ts";

function sides(operand: SyntaxNode, type: string, isConverted: boolean): Sides {
  const how = isConverted
    ? `a conversion to ${quoted(type)} can't take out what it holds`
    : `it can't be used as ${quoted(type)}, whatever it holds`;
  return {
    sound: `${quoted(`${asOperand(operand)}.(${type})`)} has the static type ${quoted(type)}. Whether the interface really holds one is checked only at run time.`,
    broken: `${quoted(operand)} has an interface type, so ${how}.`,
  };
}

function dropAssertion({ assertion, operand, type }: Captures): Change | undefined {
  if (!assertion || !operand || !type) return undefined;
  if (isSameType(wantedType(assertion), type.text))
    return breaking([replace(assertion, operand.text)], sides(operand, type.text, false));
  const hasTwoResults = (field(assertion.parent?.parent, "left")?.namedChildCount ?? 0) > 1;
  if (hasTwoResults || shapeOf(type.tree.rootNode, type.text) !== "basic") return undefined;
  return breaking([replace(assertion, `${type.text}(${operand.text})`)], sides(operand, type.text, true));
}

function assert(node: SyntaxNode, { wants }: Mismatch): Mend {
  const call = callTaking(node);
  const conversion = conversionOf(call) && call;
  return {
    replacements: [replace(conversion ?? node, `${asOperand(node)}.(${wants})`)],
    ...sides(node, wants, conversion !== undefined),
  };
}

export const rule: Rule = {
  title: "Leaving an interface takes an assertion",
  text: "The compiler goes by an interface's static type, not by what it holds. Neither assignment nor conversion takes the concrete value out: only a type assertion or a type switch does.",
  link: "https://go.dev/ref/spec#Type_assertions",
  terms: ["assert", "cast"],
  error: { codes: ["IncompatibleAssign", "InvalidConversion", "InvalidIfaceAssign"], message: /need type assertion/ },
  edits: [
    {
      query: "(type_assertion_expression operand: (_) @operand type: (_) @type) @assertion",
      expects: "fails",
      change: dropAssertion,
      example: { code: "var held any = 1\nn := held.(int)\nfmt.Println(n)", becomes: "int(held)" },
    },
    mismatchEdit({ code: "var held any = 1\nvar n int = held\nfmt.Println(n)", becomes: "held.(int)" }, assert),
  ],
};
