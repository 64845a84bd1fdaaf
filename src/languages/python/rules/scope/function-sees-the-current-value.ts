import type { Rule } from "../../../rules/rule.ts";
import { field } from "../../../syntax.ts";
import { called, withParameter } from "../../lookups/definitions.ts";
import { avoiding, edit, q, statementOf } from "../../lookups/edits.ts";
import { isAfter } from "../../lookups/values.ts";
import { bindingsIn, loopBinding, ownBindings, readsIn, scopeOf } from "../../names.ts";

export const rule: Rule = {
  title: "An outer variable is read at the call",
  text: "A function looks an outer variable up each time it runs, so it sees the value at the call, not the value at the definition.",
  link: "https://docs.python.org/3/reference/executionmodel.html#interaction-with-dynamic-features",
  terms: ["closure", "late bind", "free variable"],
  edits: [
    edit(
      "other-output",
      "[(lambda) (function_definition)] @it",
      ["rate = 1\ncost = lambda: rate * 10\nrate = 2\nprint(cost())", "rate=rate"],
      ({ it }) => {
        const outer = readsIn(field(it, "body")).filter(
          ({ text }) => bindingsIn(it, text).length === 0 && !loopBinding(it, text),
        );
        const bindings = outer
          .flatMap(({ text }) => ownBindings(scopeOf(it), text))
          .filter(({ parent }) => parent?.type === "assignment");
        const later = bindings.findLast(
          (each) => isAfter(each, it) && bindings.some((other) => other.text === each.text && isAfter(it, other)),
        );
        if (!later) return undefined;
        return avoiding([withParameter(it, `${later.text}=${later.text}`)], {
          trapped: `${q(later)} is looked up when ${called(it)} is called, not when it is defined, so a call after ${q(statementOf(later))} sees that value.`,
          safe: `The default of ${called(it)} took the value that ${q(later)} had at the definition, so ${q(statementOf(later))} comes too late to matter.`,
        });
      },
    ),
  ],
};
