import { insertBefore } from "../../../rules/replacements.ts";
import type { Rule } from "../../../rules/rule.ts";
import { definitionOf, parameterName, parametersOf } from "../../lookups/definitions.ts";
import { avoiding, edit, q } from "../../lookups/edits.ts";
import { argumentsOf } from "../../lookups/values.ts";
import { calleeOf } from "../../results.ts";

export const rule: Rule = {
  title: "Parameters after a star are keyword-only",
  text: "A parameter that follows `*` can be given only by name. Passing it by position raises `TypeError`.",
  link: "https://docs.python.org/3/tutorial/controlflow.html#special-parameters",
  terms: ["keyword-only", "keyword only"],
  panic: /^TypeError: .* positional arguments? but/,
  sharesPanic: true,
  edits: [
    edit(
      "runs",
      "(call) @it",
      ["def pad(text, *, width):\n    return text * width\nprint(pad('a', 2))", "width=2"],
      ({ it }) => {
        const parameters = parametersOf(definitionOf(it));
        const star = parameters.findIndex(({ type }) => type === "keyword_separator");
        const names = parameters.filter(({ type }) => !type.endsWith("separator")).map(parameterName);
        const first = names.indexOf(parameterName(parameters[star + 1]));
        const extra = argumentsOf(it).filter(({ type }, index) => index >= first && type !== "keyword_argument");
        if (star < 0 || extra.length === 0) return undefined;
        return avoiding(
          extra.map((each, index) => insertBefore(each, `${names[first + index]}=`)),
          {
            trapped: `${q(names[first])} comes after the \`*\` in ${q(calleeOf(it))}, so it can be given only by name, and ${q(it)} gives it by position.`,
            safe: `${q(names[first])} comes after the \`*\` in ${q(calleeOf(it))}, and the call gives it by name, as it must.`,
          },
        );
      },
    ),
  ],
};
