import { replace } from "../../../rules/replacements.ts";
import type { Rule } from "../../../rules/rule.ts";
import { field } from "../../../syntax.ts";
import { called, withoutItem } from "../../lookups/definitions.ts";
import { avoiding, edit, q, statementOf } from "../../lookups/edits.ts";
import { isAfter } from "../../lookups/values.ts";
import { loopBinding, ownBindings, readsIn, scopeOf } from "../../names.ts";

export const rule: Rule = {
  title: "A default is evaluated where the function is defined",
  text: "A default is evaluated when `def` runs, so it keeps the value that a variable had then. A variable that the body reads is looked up at each call.",
  link: "https://docs.python.org/3/tutorial/controlflow.html#default-argument-values",
  terms: ["default"],
  edits: [
    edit(
      "other-output",
      "(function_definition parameters: (_ (default_parameter name: (_) @name value: (identifier) @value) @parameter)) @it",
      ["limit = 1\ndef show(n=limit):\n    print(n)\nlimit = 2\nshow()", "print(limit)"],
      ({ it, name, value, parameter }) => {
        const later = ownBindings(scopeOf(it), value.text).find((each) => isAfter(each, it));
        if (!later || loopBinding(it, value.text)) return undefined;
        const uses = readsIn(field(it, "body"), name.text).map((use) => replace(use, value.text));
        return avoiding([withoutItem(parameter), ...uses], {
          trapped: `The default of ${q(name)} took the value that ${q(value)} had when ${called(it)} was defined. ${q(statementOf(later))} comes later, and does not change it.`,
          safe: `${called(it)} looks ${q(value)} up when it is called, and by then ${q(statementOf(later))} has run.`,
        });
      },
    ),
  ],
};
