import type { Fault } from "../../../language.ts";
import { insertAfter, replace } from "../../../rules/replacements.ts";
import type { Change, Rule, Subject } from "../../../rules/rule.ts";
import { type Captures, field, type SyntaxNode } from "../../../syntax.ts";
import { blamed } from "../../lookups/mismatches.ts";
import { argumentsOf, calleeName } from "../../lookups/signatures.ts";
import { conversionOf } from "../../lookups/static-types.ts";
import { breaking, type Mend, mendingEdit, quoted, type Sides } from "../../lookups/two-sides.ts";
import { genericFunction, INSTANTIATIONS, instantiationOf, uninferredCall } from "../../lookups/type-arguments.ts";
import { shapeOf } from "../../lookups/type-definitions.ts";

function conflict(name: string): string {
  return `The arguments of ${quoted(name)} imply different types for one type parameter, and inference does not look for a type that suits both.`;
}

function written(name: string): Sides {
  return {
    sound: `The call of ${quoted(name)} writes out its type argument, so each argument only has to be assignable to its parameter.`,
    broken: conflict(name),
  };
}

function converted(value: SyntaxNode, type: string, name: string): Sides {
  return {
    sound: `${quoted(value)} is converted to ${quoted(type)}, so the arguments of ${quoted(name)} agree on one type.`,
    broken: conflict(name),
  };
}

function dropTypeArguments({ callee }: Captures): Change | undefined {
  const instantiation = instantiationOf(callee);
  return instantiation && breaking([instantiation.removal], written(instantiation.name));
}

function dropConversion({ call, argument }: Captures, { root }: Subject): Change | undefined {
  const { type, operand } = conversionOf(argument) ?? {};
  if (!argument || !type || !operand || argumentsOf(call).length < 2 || !genericFunction(root, calleeName(call)))
    return undefined;
  return breaking([replace(argument, operand.text)], converted(operand, type, calleeName(call)));
}

function reconcile(fault: Fault, root: SyntaxNode): Mend | undefined {
  const [, spelling, type] = /, type .+? of (.+) does not match inferred type (.+) for \w+$/.exec(fault.message) ?? [];
  const callee = field(uninferredCall(root, fault), "function");
  const value = blamed(root, fault, spelling);
  if (!callee || !type || !value) return undefined;
  return shapeOf(root, type) === "interface"
    ? { replacements: [insertAfter(callee, `[${type}]`)], ...written(callee.text) }
    : { replacements: [replace(value, `${type}(${value.text})`)], ...converted(value, type, callee.text) };
}

const PAIR = "func pair[T any](a, b T) {}\nvar held any\nn := 1\n";

export const rule: Rule = {
  title: "Inferred types must agree",
  text: "Arguments that share a type parameter must agree on one type. Inference neither converts them nor widens them to an interface. Convert an argument, or write out the type argument.",
  link: "https://go.dev/ref/spec#Type_inference",
  terms: ["infer", "unif"],
  error: { codes: ["CannotInferTypeArgs"], message: /does not match inferred type|mismatched types untyped/ },
  edits: [
    {
      query: INSTANTIATIONS,
      expects: "fails",
      change: dropTypeArguments,
      example: { code: `${PAIR}pair[any](held, n)`, becomes: "pair(held, n)" },
    },
    {
      query: "(call_expression arguments: (argument_list (call_expression) @argument)) @call",
      expects: "fails",
      change: dropConversion,
      example: { code: `${PAIR}pair(held, any(n))`, becomes: "pair(held, n)" },
    },
    mendingEdit({ code: `${PAIR}pair(held, n)`, becomes: "pair[any](held, n)" }, reconcile),
  ],
};
