import { insertAfter } from "../../../rules/replacements.ts";
import type { Rule } from "../../../rules/rule.ts";
import { contains, field } from "../../../syntax.ts";
import { called, definitionOf, parameterName, parametersOf } from "../../lookups/definitions.ts";
import { avoiding, edit, q, statementOf } from "../../lookups/edits.ts";
import { isShownAfter } from "../../lookups/shown.ts";
import { argumentsOf, changesTo, mutableKindOf } from "../../lookups/values.ts";
import { bindingsIn, readsIn } from "../../names.ts";

export const rule: Rule = {
  title: "An argument is the caller's own object",
  text: "Passing an argument copies nothing: the parameter is another name for the caller's object. A change made to it in place is seen by the caller.",
  link: "https://docs.python.org/3/faq/programming.html#how-do-i-write-a-function-with-output-parameters-call-by-reference",
  terms: ["reference", "mutable", "in place", "in-place", "pass"],
  edits: [
    edit(
      "other-output",
      "(call function: (identifier) arguments: (_ (identifier) @given)) @it",
      ["def grow(items):\n    items.append(2)\nsizes = [1]\ngrow(sizes)\nprint(sizes)", "grow(sizes.copy())"],
      ({ it, given }) => {
        const definition = definitionOf(it);
        const name =
          parameterName(parametersOf(definition)[argumentsOf(it).findIndex(({ id }) => id === given.id)]) ?? "";
        const [change] = changesTo(definition, name);
        const kind = mutableKindOf(given);
        if (!definition || !change || !kind || !isShownAfter(it, given.text)) return undefined;
        // What a loop does to the very thing that it goes through is a harder matter.
        const isWalked = definition
          .descendantsOfType("for_statement")
          .some(
            (loop) => contains(loop, change) && readsIn(field(loop, "right") ?? loop).some(({ text }) => text === name),
          );
        if (isWalked && change.type !== "assignment" && change.type !== "augmented_assignment") return undefined;
        const rebinding = bindingsIn(field(definition, "body"), name).find(
          ({ parent }) => parent?.type === "assignment",
        );
        const rest = rebinding
          ? ` ${q(statementOf(rebinding))} only points the local name at another object, which the caller never sees.`
          : "";
        return avoiding([insertAfter(given, ".copy()")], {
          trapped: `In ${called(definition)}, ${q(name)} is the very ${kind} that was passed, so ${q(change)} changes the caller's ${q(given)}.${rest}`,
          safe: `${called(definition)} is given a copy, so ${q(change)} changes only that, and the caller's ${q(given)} stays as it was.`,
        });
      },
    ),
  ],
};
