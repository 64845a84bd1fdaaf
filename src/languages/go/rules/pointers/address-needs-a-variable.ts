import type { Fault } from "../../../language.ts";
import { replace } from "../../../rules/replacements.ts";
import type { Change, Rule } from "../../../rules/rule.ts";
import type { Captures, SyntaxNode } from "../../../syntax.ts";
import { soleUse, VARIABLES } from "../../lookups/indirection.ts";
import { blamed } from "../../lookups/mismatches.ts";
import { addressed, isLiteral } from "../../lookups/static-types.ts";
import { asOperand, breaking, type Mend, mendingEdit, quoted } from "../../lookups/two-sides.ts";
import { declarationOf, statementOf } from "../../names.ts";

function unaddressable(value: SyntaxNode): string {
  return `${quoted(value)} is only a value, not a variable, so \`&\` has no address to take.`;
}

function inline({ name }: Captures): Change | undefined {
  const variable = declarationOf(name);
  const { use, removal } = soleUse(variable) ?? {};
  const value = variable?.value;
  if (!use || !removal || !value || !addressed(use.parent)) return undefined;
  // Of `return &x`, the doubt is whether the variable outlives the call, which this rule does not answer.
  if (statementOf(use)?.type === "return_statement") return undefined;
  if (value.type !== "call_expression" && !isLiteral(value)) return undefined;
  return breaking([removal, replace(use, asOperand(value))], {
    sound: `${quoted(value)} is stored in the variable ${quoted(use)} first, and a variable has an address.`,
    broken: unaddressable(value),
  });
}

function allocate(fault: Fault, root: SyntaxNode): Mend | undefined {
  const spelling = /cannot take address of (.+?) \((?:value|constant|untyped)/.exec(fault.message)?.[1];
  const address = blamed(root, fault, `&${spelling}`);
  const value = addressed(address);
  if (!address || !value || value.type === "index_expression") return undefined;
  return {
    replacements: [replace(address, `new(${value.text})`)],
    sound: `From Go 1.26, ${quoted(`new(${value.text})`)} stores the value in a new variable and gives that variable's address.`,
    broken: unaddressable(value),
  };
}

export const rule: Rule = {
  title: "Only a variable has an address",
  text: "`&` takes something addressable, such as a variable or a slice element, or a whole composite literal. A constant, the result of a call or conversion, a map element, a string's byte and a part of a struct or array literal have no address.",
  link: "https://go.dev/ref/spec#Address_operators",
  terms: ["addressab", "address of", "take the address"],
  error: { codes: ["UnaddressableOperand"] },
  edits: [
    {
      query: VARIABLES,
      expects: "fails",
      change: inline,
      example: { code: 'size := len("abc")\np := &size\nfmt.Println(*p)', becomes: '&len("abc")' },
    },
    mendingEdit({ code: "p := &int64(3)\nfmt.Println(*p)", becomes: "new(int64(3))" }, allocate),
  ],
};
