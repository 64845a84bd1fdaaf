import type { Fault } from "../../../language.ts";
import { replace } from "../../../rules/replacements.ts";
import type { Rule } from "../../../rules/rule.ts";
import { field, type SyntaxNode } from "../../../syntax.ts";
import { blamed } from "../../lookups/mismatches.ts";
import { type Mend, mendingEdit, quoted } from "../../lookups/two-sides.ts";

function widen(fault: Fault, root: SyntaxNode): Mend | undefined {
  const assertion = blamed(root, fault, /^impossible type assertion: (.+)/.exec(fault.message)?.[1]);
  const [operand, type] = [field(assertion, "operand"), field(assertion, "type")];
  return (
    operand && {
      replacements: [replace(operand, `any(${operand.text})`)],
      sound: `${quoted(`any(${operand.text})`)} could hold any type, so asserting it to ${quoted(type)} compiles, and is tested only at run time.`,
      broken: `${quoted(type)} does not implement the interface type of ${quoted(operand)}, so ${quoted(operand)} could never hold one.`,
    }
  );
}

export const rule: Rule = {
  title: "An assertion must be possible",
  text: "An assertion or a type switch case with a concrete type compiles only if that type implements the operand's interface. Otherwise it could never succeed.",
  link: "https://go.dev/ref/spec#Type_assertions",
  terms: ["impossible", "assert"],
  error: { codes: ["ImpossibleAssert"] },
  edits: [mendingEdit({ code: "var err error\n_, ok := err.(string)\nfmt.Println(ok)", becomes: "any(err)" }, widen)],
};
