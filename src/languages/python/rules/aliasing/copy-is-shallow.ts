import { replace } from "../../../rules/replacements.ts";
import type { Rule } from "../../../rules/rule.ts";
import type { SyntaxNode } from "../../../syntax.ts";
import { avoiding, edit, q, type Sides, springing } from "../../lookups/edits.ts";
import { argumentsOf, changesInside, changesTo, copiedBy, isAfter, kindOf, receiverOf } from "../../lookups/values.ts";
import { calleeOf } from "../../results.ts";

function sides(name: SyntaxNode, source: SyntaxNode, shallow: string): Sides | undefined {
  const { rootNode } = name.tree;
  const [change] = changesInside(rootNode, name.text, source.text);
  const [outer] = changesTo(rootNode, name.text, source.text).filter(
    (each) => isAfter(each, name) && each.id !== change?.id,
  );
  if (!change) return undefined;
  return {
    trapped: `${q(shallow)} makes a new outer ${kindOf(source) ?? "object"} that holds the same inner objects. ${q(change)} changes one of those, so both ${q(source)} and ${q(name)} show it.${outer ? ` ${q(outer)} changes only the outer one that it names.` : ""}`,
    safe: `\`deepcopy\` copies the inner objects too, so ${q(source)} and ${q(name)} share nothing, and ${q(change)} changes only the one that it names.`,
  };
}

const query = "(assignment left: (identifier) @name right: [(call) (subscript)] @copy) @it";

export const rule: Rule = {
  title: "A copy is shallow",
  text: "A slice, `copy()` and `list()` make a new container of the same items, so the objects inside are shared. `copy.deepcopy` copies those too.",
  link: "https://docs.python.org/3/library/copy.html",
  terms: ["shallow", "deep", "copy"],
  edits: [
    edit("other-output", query, ["a = [[1]]\nb = a[:]\nb[0].append(2)\nprint(a)", "deepcopy(a)"], ({ name, copy }) => {
      const source = copiedBy(copy);
      const both = source && sides(name, source, copy.text);
      const callee = copy.text.startsWith("copy.") ? "copy.deepcopy" : "deepcopy";
      return source && both && avoiding([replace(copy, `${callee}(${source.text})`)], both);
    }),
    edit(
      "other-output",
      query,
      ["a = [[1]]\nb = copy.deepcopy(a)\nb[0].append(2)\nprint(a)", "copy.copy(a)"],
      ({ name, copy }) => {
        const [source] = calleeOf(copy) === "deepcopy" ? argumentsOf(copy) : [];
        const shallow = receiverOf(copy) ? copy.text.replace("deepcopy", "copy") : `${source?.text}.copy()`;
        const both = source && sides(name, source, shallow);
        return both && springing([replace(copy, shallow)], both);
      },
    ),
  ],
};
