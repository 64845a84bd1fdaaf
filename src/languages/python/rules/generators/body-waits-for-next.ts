import { replace } from "../../../rules/replacements.ts";
import type { Rule } from "../../../rules/rule.ts";
import { called, definitionOf, isGenerator } from "../../lookups/definitions.ts";
import { avoiding, edit, q } from "../../lookups/edits.ts";
import { callsTo } from "../../lookups/values.ts";
import { ownNodes } from "../../results.ts";

export const rule: Rule = {
  title: "A generator runs only as far as it is asked",
  text: "Calling a generator function runs none of its body. Each `next` runs it up to the next `yield`, where it pauses.",
  link: "https://docs.python.org/3/reference/expressions.html#yield-expressions",
  terms: ["yield", "generator", "lazy"],
  edits: [
    edit(
      "other-output",
      "(assignment left: (identifier) @name right: (call) @it)",
      ['def steps():\n    print("a")\n    yield 1\n    print("b")\ng = steps()\nnext(g)', "iter(list(steps()))"],
      ({ it, name }) => {
        const definition = definitionOf(it);
        if (
          !definition ||
          !isGenerator(definition) ||
          callsTo(definition, "print").length === 0 ||
          ownNodes(definition, "while_statement").length > 0
        )
          return undefined;
        return avoiding([replace(it, `iter(list(${it.text}))`)], {
          trapped: `${q(it)} runs nothing yet. The body of ${called(definition)} goes on only when an item is asked of ${q(name)}, and each time it pauses at the next \`yield\`.`,
          safe: `\`list\` runs ${called(definition)} to its end at once, so all that it prints comes first, and ${q(name)} only hands out the stored items.`,
        });
      },
    ),
  ],
};
