import { replace } from "../../../rules/replacements.ts";
import type { Rule } from "../../../rules/rule.ts";
import { field, type SyntaxNode } from "../../../syntax.ts";
import { called, isGenerator, withoutItem, withParameter } from "../../lookups/definitions.ts";
import { avoiding, edit, q, type Sides, springing } from "../../lookups/edits.ts";
import { isAfter, lengthOf } from "../../lookups/values.ts";
import { bindingsIn, loopBinding, ownBindings, readsIn, scopeOf } from "../../names.ts";
import { calleeOf } from "../../results.ts";

function sides(closure: SyntaxNode, name: string): Sides {
  const each = closure.type === "lambda" ? "Each lambda" : `Each ${called(closure)}`;
  const walked = field(loopBinding(closure, name), "right");
  const count = calleeOf(walked) === "range" ? lengthOf(walked) : undefined;
  return {
    trapped: `${each} looks ${q(name)} up when it is called, not when it is made. They all share that one variable, and by then the loop has left it at its last value${count ? `, ${count - 1}` : ""}.`,
    safe: `${each} has a default that is evaluated as it is made, so it keeps the value that ${q(name)} had in its own turn of the loop.`,
  };
}

function endsAtLastValue(closure: SyntaxNode, name: string): boolean {
  const isReset = ownBindings(scopeOf(closure), name).some((each) => isAfter(each, closure));
  // A generator may not have reached its last value, and nor has a loop that breaks.
  const isLazy = closure.parent?.type === "generator_expression" || isGenerator(scopeOf(closure));
  return !isReset && !isLazy && !loopBinding(closure, name)?.descendantsOfType("break_statement").length;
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
        return name && endsAtLastValue(it, name)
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
        return loopBinding(it, value.text) && endsAtLastValue(it, value.text)
          ? springing([withoutItem(parameter), ...uses], sides(it, value.text))
          : undefined;
      },
    ),
  ],
};
