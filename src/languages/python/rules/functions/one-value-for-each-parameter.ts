import type { Rule } from "../../../rules/rule.ts";
import { definitionOf, parameterName, parametersOf, withoutItem } from "../../lookups/definitions.ts";
import { avoiding, edit, q } from "../../lookups/edits.ts";
import { argumentsOf } from "../../lookups/values.ts";

export const rule: Rule = {
  title: "Positional arguments are matched first",
  text: "Positional arguments fill the parameters from the left before any keyword is looked at. A keyword for a parameter that is already filled raises `TypeError`.",
  link: "https://docs.python.org/3/tutorial/controlflow.html#keyword-arguments",
  terms: ["keyword argument", "multiple values"],
  panic: /^TypeError: .* multiple values for argument/,
  edits: [
    edit(
      "runs",
      "(call arguments: (_ (keyword_argument name: (_) @name) @given)) @it",
      ["def area(w, h=2):\n    return w * h\nprint(area(3, w=4))", "area(3)"],
      ({ it, name, given }) => {
        const filler =
          argumentsOf(it)[parametersOf(definitionOf(it)).findIndex((each) => parameterName(each) === name.text)];
        if (!filler || filler.type === "keyword_argument") return undefined;
        return avoiding([withoutItem(given)], {
          trapped: `${q(filler)} already fills ${q(name)} by position, and then ${q(given)} gives it a second value.`,
          safe: `${q(filler)} fills ${q(name)} by position, and no keyword gives it a second value.`,
        });
      },
    ),
  ],
};
