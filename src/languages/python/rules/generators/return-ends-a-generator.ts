import { replace } from "../../../rules/replacements.ts";
import type { Rule } from "../../../rules/rule.ts";
import { called, isGenerator, statementsIn } from "../../lookups/definitions.ts";
import { avoiding, edit, linesAt, q } from "../../lookups/edits.ts";
import { scopeOf } from "../../names.ts";

export const rule: Rule = {
  title: "A generator's `return` value is not an item",
  text: "Any `yield` makes a function a generator. `return` ends it, and the value goes into `StopIteration`, where loops and `list` never see it.",
  link: "https://docs.python.org/3/reference/simple_stmts.html#the-return-statement",
  terms: ["generator", "StopIteration"],
  edits: [
    edit(
      "other-output",
      "(return_statement (_) @value) @it",
      ["def g():\n    yield 1\n    return 2\nprint(list(g()))", "yield 2"],
      ({ it, value }) => {
        const definition = scopeOf(it);
        if (!isGenerator(definition)) return undefined;
        const isLast = statementsIn(definition).at(-1)?.id === it.id;
        return avoiding([replace(it, linesAt(it, `yield ${value.text}`, ...(isLast ? [] : ["return"])))], {
          trapped: `${called(definition)} has a \`yield\`, so it is a generator. ${q(it)} just ends it, and ${q(value)} is not one of its items.`,
          safe: `${called(definition)} yields ${q(value)} before it ends, so that is one of its items.`,
        });
      },
    ),
  ],
};
