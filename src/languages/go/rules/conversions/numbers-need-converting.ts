import { replace } from "../../../rules/replacements.ts";
import type { Change, Rule, Subject } from "../../../rules/rule.ts";
import type { Captures, SyntaxNode } from "../../../syntax.ts";
import { type Mismatch, mismatchEdit, whereTypes } from "../../lookups/mismatches.ts";
import { calleeName, callTaking } from "../../lookups/signatures.ts";
import { conversionOf, isLiteral, staticType } from "../../lookups/static-types.ts";
import { breaking, type Mend, quoted, type Sides } from "../../lookups/two-sides.ts";
import { differOnlyInName, isNumber } from "../../lookups/type-definitions.ts";
import { wantedType } from "../../lookups/wanted-type.ts";

function isNumberPair(root: SyntaxNode, has: string, wants: string): boolean {
  return (
    [has, wants].every((type) => (isNumber(root, type) && !type.includes("[")) || type === "time.Duration") &&
    !differOnlyInName(root, has, wants)
  );
}

function sides(value: SyntaxNode, has: string, wants: string): Sides {
  return {
    sound: `${quoted(value)} has type ${quoted(has)}, and is explicitly converted to the ${quoted(wants)} that is needed.`,
    broken: `${quoted(value)} has type ${quoted(has)} where ${quoted(wants)} is needed, and it is not converted for you.`,
  };
}

function dropConversion({ call }: Captures, { root }: Subject): Change | undefined {
  const { type, operand } = conversionOf(call) ?? {};
  const has = staticType(operand);
  if (!call || !type || !operand || !has || isLiteral(operand) || !isNumberPair(root, has, type)) return undefined;
  const isWanted = wantedType(call) === type || calleeName(callTaking(call)).startsWith("math.");
  return isWanted ? breaking([replace(call, operand.text)], sides(operand, has, type)) : undefined;
}

function convert(node: SyntaxNode, { has, wants }: Mismatch): Mend {
  return { replacements: [replace(node, `${wants}(${node.text})`)], ...sides(node, has, wants) };
}

export const rule: Rule = {
  title: "Numbers are never converted for you",
  text: "Numeric types are distinct, even where one is wider or the same size, so a typed number goes into another only by an explicit conversion. Unless it is constant, that compiles even if the value won't fit.",
  link: "https://go.dev/doc/faq#conversions",
  terms: ["implicit conver", "explicit conver", "numeric type", "cast"],
  everyday: true,
  error: { codes: ["IncompatibleAssign"], where: whereTypes(isNumberPair) },
  edits: [
    {
      query: "(call_expression) @call",
      expects: "fails",
      change: dropConversion,
      example: { code: "n := 1\nvar wide int64 = int64(n)\nfmt.Println(wide)", becomes: "int64 = n" },
    },
    mismatchEdit({ code: "n := 1\nvar wide int64 = n\nfmt.Println(wide)", becomes: "int64(n)" }, convert),
  ],
};
