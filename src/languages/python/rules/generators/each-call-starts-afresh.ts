import { replace } from "../../../rules/replacements.ts";
import type { Rule } from "../../../rules/rule.ts";
import { definitionOf, isGenerator } from "../../lookups/definitions.ts";
import { edit, q, springing, statementOf } from "../../lookups/edits.ts";
import { passesOver } from "../../lookups/iterators.ts";
import { isShown } from "../../lookups/shown.ts";
import { callsTo, isAfter, originOf } from "../../lookups/values.ts";
import { readsIn } from "../../names.ts";
import { calleeOf } from "../../results.ts";

export const rule: Rule = {
  title: "An iterator remembers its place",
  text: "An iterator keeps its place between calls to `next`. Each call of a generator function, or of `iter` on a list, makes a new one that starts from the beginning.",
  link: "https://docs.python.org/3/tutorial/classes.html#generators",
  terms: ["next", "state", "resume"],
  everyday: true,
  edits: [
    edit(
      "other-output",
      "(call arguments: (argument_list . (identifier) @name .)) @it",
      ["it = iter([1, 2])\nnext(it)\nprint(next(it))", "next(iter([1, 2]))"],
      ({ it, name, root }) => {
        const origin = originOf(name);
        const earlier = callsTo(root, "next").filter((call) => call.text === it.text && isAfter(it, call));
        const isPlain = calleeOf(origin) === "iter" || isGenerator(definitionOf(origin));
        if (
          calleeOf(it) !== "next" ||
          !origin ||
          !isPlain ||
          earlier.length === 0 ||
          !isShown(it) ||
          passesOver(name).length > 0
        )
          return undefined;
        if (
          readsIn(root, name.text).length > earlier.length + 1 ||
          earlier.some((call) => statementOf(call).parent?.type !== "module")
        )
          return undefined;
        return springing([replace(name, origin.text)], {
          safe: `${q(name)} keeps its place. It has already given ${earlier.length === 1 ? "one item" : `${earlier.length} items`}, so the last \`next\` gets the one after.`,
          trapped: `The second ${q(origin)} makes a new iterator, which starts from the beginning however far ${q(name)} has gone.`,
        });
      },
    ),
  ],
};
