import { replace } from "../../../rules/replacements.ts";
import type { Rule } from "../../../rules/rule.ts";
import { field } from "../../../syntax.ts";
import { avoiding, edit, q } from "../../lookups/edits.ts";
import { argumentsOf, originOf } from "../../lookups/values.ts";
import { calleeOf } from "../../results.ts";

export const rule: Rule = {
  title: "Reading a defaultdict adds the key",
  text: "Looking up a missing key of a `defaultdict` with brackets makes a default and stores it. `get` and `in` store nothing.",
  link: "https://docs.python.org/3/library/collections.html#collections.defaultdict",
  terms: ["defaultdict"],
  edits: [
    edit(
      "other-output",
      "[(expression_statement (subscript) @it) (assignment right: (subscript) @it) (if_statement condition: (subscript) @it)]",
      ["counts = defaultdict(int)\nn = counts[1]\nprint(len(counts))", "counts.get(1)"],
      ({ it }) => {
        const [owner, key] = [field(it, "value"), field(it, "subscript")];
        const origin = originOf(owner);
        if (!owner || !key || !origin || calleeOf(origin) !== "defaultdict") return undefined;
        const [factory] = argumentsOf(origin);
        const made = factory?.type === "identifier" ? `calls ${q(`${factory.text}()`)} for` : "makes";
        return avoiding([replace(it, `${owner.text}.get(${key.text})`)], {
          trapped: `${q(owner)} is a \`defaultdict\`, so merely reading ${q(it)} ${made} a default and stores it under that key.`,
          safe: `\`get\` makes no default, even on a \`defaultdict\`, so it gives \`None\` and adds no key ${q(key)} to ${q(owner)}.`,
        });
      },
    ),
  ],
};
