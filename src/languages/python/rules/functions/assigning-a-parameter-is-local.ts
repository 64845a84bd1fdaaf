import { insertAfter, insertBefore } from "../../../rules/replacements.ts";
import type { Rule } from "../../../rules/rule.ts";
import { field, type SyntaxNode } from "../../../syntax.ts";
import { definitionOf, parameterName, parametersOf, statementsIn } from "../../lookups/definitions.ts";
import { avoiding, edit, lineAfter, q, statementOf } from "../../lookups/edits.ts";
import { isDiscarded, isShownAfter } from "../../lookups/shown.ts";
import { argumentsOf, changesTo, isAfter, kindOf, mutableKindOf } from "../../lookups/values.ts";
import { bindingsIn } from "../../names.ts";
import { calleeOf, hasValue } from "../../results.ts";

const query = "(call function: (identifier) arguments: (_ (identifier) @given)) @it";

function rebinding(call: SyntaxNode, given: SyntaxNode): SyntaxNode | undefined {
  const definition = definitionOf(call);
  const name = parameterName(parametersOf(definition)[argumentsOf(call).findIndex(({ id }) => id === given.id)]) ?? "";
  const [first, second] = bindingsIn(field(definition, "body"), name);
  return !second && isShownAfter(call, given.text) ? first : undefined;
}

export const rule: Rule = {
  title: "Assigning to a parameter does not reach the caller",
  text: "Assigning to a parameter only makes that local name refer to another object. The caller's variable changes only if its object is changed in place, or the caller assigns to it.",
  link: "https://docs.python.org/3/faq/programming.html#how-do-i-write-a-function-with-output-parameters-call-by-reference",
  terms: ["reference", "rebind", "reassign", "pass"],
  edits: [
    edit(
      "other-output",
      query,
      ["def reset(items):\n    items = [0]\nsizes = [1]\nreset(sizes)\nprint(sizes)", "items[:] = [0]"],
      ({ it, given }) => {
        const name = rebinding(it, given);
        if (name?.parent?.type !== "assignment" || kindOf(given) !== "list") return undefined;
        const [earlier] = changesTo(definitionOf(it), name.text).filter((change) => isAfter(name, change));
        if (earlier) return undefined;
        return avoiding([insertAfter(name, "[:]")], {
          trapped: `${q(name.parent)} only points the local name ${q(name)} at a new list. The caller's ${q(given)} still refers to the old one, which nothing changes.`,
          safe: `Assigning to ${q(`${name.text}[:]`)} replaces the items of the very list that was passed, so the caller's ${q(given)} has the new ones.`,
        });
      },
    ),
    edit(
      "other-output",
      query,
      ["def bump(n):\n    n += 1\ncount = 1\nbump(count)\nprint(count)", "count = bump(count)"],
      ({ it, given }) => {
        const name = rebinding(it, given);
        const last = statementsIn(definitionOf(it)).at(-1);
        if (!name || !last || !isDiscarded(it) || !kindOf(given) || mutableKindOf(given)) return undefined;
        const isReturned = last.text === `return ${name.text}`;
        if (!isReturned && hasValue(it)) return undefined;
        return avoiding(
          [...(isReturned ? [] : [lineAfter(last, `return ${name.text}`)]), insertBefore(it, `${given.text} = `)],
          {
            trapped: `${q(statementOf(name))} binds the local name ${q(name)} to a new ${kindOf(given)}. Nothing assigns to the caller's ${q(given)}, so it keeps its value.`,
            safe: `${q(calleeOf(it))} returns the new value and the caller assigns it to ${q(given)}, which is what changes that variable.`,
          },
        );
      },
    ),
  ],
};
