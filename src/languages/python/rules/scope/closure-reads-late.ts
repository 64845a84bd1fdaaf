import { replace } from "../../../rules/replacements.ts";
import type { Rule } from "../../../rules/rule.ts";
import { field, type SyntaxNode } from "../../../syntax.ts";
import { called, isGenerator, withoutItem, withParameter } from "../../lookups/definitions.ts";
import { avoiding, edit, q, type Sides, springing } from "../../lookups/edits.ts";
import { isAfter } from "../../lookups/values.ts";
import { bindingsIn, loopBinding, ownBindings, readsIn, scopeOf } from "../../names.ts";

function sides(closure: SyntaxNode, name: string): Sides {
  const each = closure.type === "lambda" ? "Each lambda" : `Each ${called(closure)}`;
  return {
    trapped: `${each} looks ${q(name)} up when it is called, not when it is made. They all share that one variable, and by then the loop has left it at its last value.`,
    safe: `${each} has a default that is evaluated as it is made, so it keeps the value that ${q(name)} had in its own turn of the loop.`,
  };
}

export const rule: Rule = {
  title: "A closure reads its variables when it is called",
  text: "A function keeps the variables around it, not their values, and a loop has one variable for all its turns. A default such as `i=i` keeps the value of the moment.",
  link: "https://docs.python.org/3/faq/programming.html#why-do-lambdas-defined-in-a-loop-with-different-values-all-return-the-same-result",
  terms: ["closure", "late bind", "lambda"],
  edits: [
    edit(
      "other-output",
      "[(lambda) (function_definition)] @it",
      ["jobs = [lambda: i for i in range(3)]\nprint([job() for job in jobs])", "lambda i=i: i"],
      ({ it }) => {
        const name = readsIn(field(it, "body")).find(
          ({ text }) => loopBinding(it, text) && bindingsIn(it, text).length === 0,
        )?.text;
        const isReset = ownBindings(scopeOf(it), name).some((each) => isAfter(each, it));
        // A generator may not have reached its last value.
        const isLazy = it.parent?.type === "generator_expression" || isGenerator(scopeOf(it));
        return name && !isReset && !isLazy
          ? avoiding([withParameter(it, `${name}=${name}`)], sides(it, name))
          : undefined;
      },
    ),
    edit(
      "other-output",
      "(_ parameters: (_ (default_parameter name: (_) @name value: (identifier) @value) @parameter) body: (_) @body) @it",
      ["jobs = [lambda n=i: n for i in range(3)]\nprint([job() for job in jobs])", "lambda: i"],
      ({ it, name, value, parameter, body }) => {
        const uses = readsIn(body, name.text).map((use) => replace(use, value.text));
        return loopBinding(it, value.text) && springing([withoutItem(parameter), ...uses], sides(it, value.text));
      },
    ),
  ],
};
