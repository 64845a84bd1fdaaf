import { replace } from "../../../rules/replacements.ts";
import type { Rule } from "../../../rules/rule.ts";
import { field, type SyntaxNode } from "../../../syntax.ts";
import { amongOthers, avoiding, edit, q, type Sides, springing } from "../../lookups/edits.ts";
import { decides, identityTests } from "../../lookups/shown.ts";
import {
  argumentsOf,
  changesInside,
  changesTo,
  copiedBy,
  isAfter,
  kindOf,
  receiverOf,
  relativesOf,
} from "../../lookups/values.ts";
import { calleeOf } from "../../results.ts";

function changeSides(name: SyntaxNode, source: SyntaxNode, shallow: string): Sides | undefined {
  const { rootNode } = name.tree;
  const [change] = changesInside(rootNode, name.text, source.text);
  const [outer] = changesTo(rootNode, name.text, source.text).filter(
    (each) => isAfter(each, name) && each.id !== change?.id,
  );
  if (!change) return undefined;
  return {
    trapped: `${q(`${name.text} = ${shallow}`)} makes a new outer ${kindOf(source) ?? "object"} that holds the same inner objects. ${q(change)} changes one of those, so both ${q(source)} and ${q(name)} show it.${outer ? ` ${q(outer)} changes only the outer one that it names.` : ""}`,
    safe: `\`deepcopy\` copies the inner objects too, so ${q(name)} has its own, and ${q(change)} changes only the one that it names.`,
  };
}

/** For a program that prints whether an item of the copy is the original's own. */
function identitySides(test: SyntaxNode, name: SyntaxNode, source: SyntaxNode, shallow: string): Sides | undefined {
  const [one, other] = test.namedChildren;
  const owners = [one, other].map((each) => (each?.type === "subscript" ? field(each, "value")?.text : undefined));
  if (!decides(test) || !owners.includes(name.text) || !owners.includes(source.text)) return undefined;
  return {
    trapped: `${q(shallow)} makes a new outer ${kindOf(source) ?? "object"} but copies none of its items, so ${q(one)} and ${q(other)} are one and the same object.`,
    safe: `\`deepcopy\` copies the inner objects too, so ${q(one)} and ${q(other)} are two separate objects.`,
  };
}

function sides(name: SyntaxNode, source: SyntaxNode, shallow: string): Sides | undefined {
  const [test] = identityTests(name.tree.rootNode);
  if (test) return identitySides(test, name, source, shallow);
  const own = changeSides(name, source, shallow);
  const relatives = relativesOf(name, source).filter(
    (each) => changesInside(name.tree.rootNode, each.name.text).length > 0,
  );
  if (relatives.some(({ value }) => value.type === "identifier")) return undefined;
  const others = relatives.map(({ name: other, value }): [SyntaxNode, string | undefined] => [
    other,
    changeSides(other, source, value.text)?.[calleeOf(value) === "deepcopy" ? "safe" : "trapped"],
  ]);
  return own && amongOthers(own, name, others);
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
