import type { Fault } from "../../../language.ts";
import { insertAfter } from "../../../rules/replacements.ts";
import type { Change, Rule, Subject } from "../../../rules/rule.ts";
import { type Captures, field, type SyntaxNode } from "../../../syntax.ts";
import { parametersOf, resultsOf } from "../../lookups/signatures.ts";
import { staticType } from "../../lookups/static-types.ts";
import { breaking, type Mend, mendingEdit, quoted, type Sides } from "../../lookups/two-sides.ts";
import { genericFunction, INSTANTIATIONS, instantiationOf, uninferredCall } from "../../lookups/type-arguments.ts";
import { wantedType } from "../../lookups/wanted-type.ts";

function sides(name: string, root: SyntaxNode): Sides {
  const func = genericFunction(root, name);
  const takesNothing = func && parametersOf(func).length === 0;
  return {
    sound: `The call of ${quoted(name)} writes out its type argument, so that need not be inferred.`,
    broken: takesNothing
      ? `${quoted(name)} takes no arguments, so a call that does not write out its type argument has nothing to infer it from.`
      : `The call of ${quoted(name)} leaves out a type argument that none of its arguments determines.`,
  };
}

function dropTypeArguments({ callee }: Captures, { root }: Subject): Change | undefined {
  const instantiation = instantiationOf(callee);
  return instantiation && breaking([instantiation.removal], sides(instantiation.name, root));
}

/** Takes the type argument from where the result goes, or else from a literal in the call, as a reader would expect the compiler to. With neither, any will do. */
function spellOut(fault: Fault, root: SyntaxNode): Mend | undefined {
  const call = uninferredCall(root, fault);
  const callee = field(call, "function");
  const parameter = /cannot infer (\w+)/.exec(fault.message)?.[1] ?? "";
  const result = resultsOf(genericFunction(root, callee?.text))[0]?.text;
  const wanted = call && wantedType(call);
  const prefix = result?.endsWith(parameter) ? result.slice(0, -parameter.length) : undefined;
  const literal = call?.descendantsOfType(["int_literal", "float_literal", "interpreted_string_literal"])[0];
  const type = prefix !== undefined && wanted?.startsWith(prefix) ? wanted.slice(prefix.length) : staticType(literal);
  if (!callee || (!genericFunction(root, callee.text) && !type)) return undefined;
  return { replacements: [insertAfter(callee, `[${type ?? "int"}]`)], ...sides(callee.text, root) };
}

function zero(call: string): string {
  return `func zero[T any]() (z T) { return }\nvar n int = ${call}\nfmt.Println(n)`;
}

export const rule: Rule = {
  title: "Only arguments tell a call its type arguments",
  text: "A call's type arguments are inferred only from its arguments and the constraints. Any that those leave open must be written out, whatever becomes of the result.",
  link: "https://go.dev/ref/spec#Type_inference",
  terms: ["infer"],
  error: { codes: ["CannotInferTypeArgs"], message: /^in call to \S+, cannot infer/ },
  edits: [
    {
      query: INSTANTIATIONS,
      expects: "fails",
      change: dropTypeArguments,
      example: { code: zero("zero[int]()"), becomes: "= zero()" },
    },
    mendingEdit({ code: zero("zero()"), becomes: "zero[int]()" }, spellOut),
  ],
};
