import { replace } from "../../../rules/replacements.ts";
import type { Change, Rule, Subject } from "../../../rules/rule.ts";
import type { Captures, SyntaxNode } from "../../../syntax.ts";
import { mismatchEdit, whereTypes } from "../../lookups/mismatches.ts";
import { conversionOf, isLiteral, staticType } from "../../lookups/static-types.ts";
import { breaking, quoted, type Sides } from "../../lookups/two-sides.ts";
import { differOnlyInName, shapeOf } from "../../lookups/type-definitions.ts";
import { wantedType } from "../../lookups/wanted-type.ts";

function isDefinedPair(root: SyntaxNode, has: string, wants: string): boolean {
  return shapeOf(root, has) === "basic" && differOnlyInName(root, has, wants);
}

function sides(value: SyntaxNode, has: string, wants: string): Sides {
  return {
    sound: `${quoted(value)} has type ${quoted(has)}, and is converted to ${quoted(wants)}, which is allowed since they have one underlying type.`,
    broken: `${quoted(value)} has type ${quoted(has)} where ${quoted(wants)} is needed, and sharing an underlying type does not make them one type.`,
  };
}

function dropConversion({ call }: Captures, { root }: Subject): Change | undefined {
  const { type, operand } = conversionOf(call) ?? {};
  const has = staticType(operand);
  if (!call || !type || !operand || !has || isLiteral(operand) || !isDefinedPair(root, has, type)) return undefined;
  // Without its conversion, a new variable would have another type, and the error would be elsewhere.
  if (call.parent?.type === "expression_list" && !wantedType(call)) return undefined;
  return breaking([replace(call, operand.text)], sides(operand, has, type));
}

function celsius(value: string): string {
  return `type celsius int\nn := 20\nvar c celsius = ${value}\nfmt.Println(c)`;
}

export const rule: Rule = {
  title: "A defined type is a type of its own",
  text: "A type defined from `int` or `string` is a different type from it, and from others defined likewise. Since both have names, going either way needs a conversion. An untyped constant needs none.",
  link: "https://go.dev/ref/spec#Assignability",
  terms: ["defined type", "named type", "custom type", "underlying type", "new type"],
  error: { codes: ["IncompatibleAssign"], where: whereTypes(isDefinedPair) },
  edits: [
    {
      query: "(call_expression) @call",
      expects: "fails",
      change: dropConversion,
      example: { code: celsius("celsius(n)"), becomes: "celsius = n" },
    },
    mismatchEdit({ code: celsius("n"), becomes: "celsius(n)" }, (node, { has, wants }) => ({
      replacements: [replace(node, `${wants}(${node.text})`)],
      ...sides(node, has, wants),
    })),
  ],
};
