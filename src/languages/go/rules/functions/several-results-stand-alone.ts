import type { Fault } from "../../../language.ts";
import { insertBefore, replace } from "../../../rules/replacements.ts";
import type { Change, Rule } from "../../../rules/rule.ts";
import { type Captures, field, type SyntaxNode } from "../../../syntax.ts";
import { blamed } from "../../lookups/mismatches.ts";
import { calleeName, calleeOf, resultsOf } from "../../lookups/signatures.ts";
import { isLiteral } from "../../lookups/static-types.ts";
import { breaking, type Mend, mendingEdit, quoted, type Sides } from "../../lookups/two-sides.ts";

function sides(call: SyntaxNode): Sides {
  return {
    sound: `${quoted(call)} is the only argument, so its results are passed on as separate arguments.`,
    broken: `${quoted(call)} has several results, so it can't share an argument list with anything else.`,
  };
}

function addLabel({ outer, call }: Captures): Change | undefined {
  if (!call || calleeName(outer) !== "fmt.Println" || resultsOf(calleeOf(call)).length < 2) return undefined;
  return breaking([insertBefore(call, `"${field(calleeOf(call), "name")?.text ?? calleeName(call)}:", `)], sides(call));
}

function dropLabels(fault: Fault, root: SyntaxNode): Mend | undefined {
  const call = blamed(root, fault, /^multiple-value (.+) \(value of type/.exec(fault.message)?.[1]);
  const list = call?.parent;
  if (
    !call ||
    list?.type !== "argument_list" ||
    !list.namedChildren.every((each) => each.id === call.id || isLiteral(each))
  )
    return undefined;
  return { replacements: [replace(list, `(${call.text})`)], ...sides(call) };
}

const PAIR = "func pair() (int, int) { return 1, 2 }\n";

export const rule: Rule = {
  title: "Several results are not one value",
  text: "A call with several results is not a tuple. It can be assigned, returned or passed as a whole argument list, but it can't be an operand or stand beside other values.",
  link: "https://go.dev/ref/spec#Calls",
  terms: ["multiple-value", "multi-value", "single-value", "multiple return", "tuple"],
  everyday: true,
  error: { codes: ["TooManyValues"], message: /^multiple-value/ },
  edits: [
    {
      query: "(call_expression arguments: (argument_list . (call_expression) @call .)) @outer",
      expects: "fails",
      change: addLabel,
      example: { code: `${PAIR}fmt.Println(pair())`, becomes: '"pair:", pair()' },
    },
    mendingEdit({ code: `${PAIR}fmt.Println("pair:", pair())`, becomes: "Println(pair())" }, dropLabels),
  ],
};
