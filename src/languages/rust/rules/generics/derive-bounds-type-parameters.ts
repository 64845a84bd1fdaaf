import type { Change, Rule } from "../../../rules/rule.ts";
import { contains, field, type SyntaxNode } from "../../../syntax.ts";
import { derivedBy, deriving, TYPE_ITEMS, withoutDerive } from "../../lookups/derive-lists.ts";
import { ownType } from "../../lookups/evident-types.ts";
import { quoted } from "../../lookups/expression-text.ts";
import { namesIn } from "../../lookups/fault-details.ts";

const PROGRAM = "#[derive(Clone)]\nstruct Shared<T>(Rc<T>);\nstruct Key;\nShared(Rc::new(Key)).clone();";

function isGenericClone(item: SyntaxNode | undefined): boolean {
  return (
    derivedBy(item).includes("Clone") &&
    (field(item, "type_parameters")?.descendantsOfType("type_parameter").length ?? 0) > 0
  );
}

function sentences(root: SyntaxNode, name: SyntaxNode): { met: string; unmet: string } | undefined {
  const [outer, ...others] = root.descendantsOfType(["struct_item", "enum_item"]).filter(isGenericClone);
  if (!outer || others.length > 0 || contains(outer, name)) return undefined;
  const start = `The derived \`Clone\` of ${quoted(field(outer, "name"))} needs its type argument to be \`Clone\``;
  return { met: `${start}, and ${quoted(name)} is.`, unmet: `${start}, and ${quoted(name)} is not.` };
}

export const rule: Rule = {
  title: "A derive puts its bound on every type parameter",
  text: "`#[derive(Clone)]` on a generic type requires `Clone` of each type parameter, even if the fields could be cloned without it. A handwritten `impl` can ask for less.",
  link: "https://doc.rust-lang.org/std/clone/trait.Clone.html#derivable",
  terms: ["derive", "deriving"],
  error: {
    codes: ["E0277", "E0599"],
    message: /the method `clone` exists for|the trait bound `.*: Clone`/,
    where: (root, fault) => namesIn(fault).some((name) => isGenericClone(ownType(root, name))),
  },
  edits: [
    {
      query: TYPE_ITEMS,
      expects: "fails",
      change({ item, name }, { root }): Change | undefined {
        const words = name && derivedBy(item).includes("Clone") ? sentences(root, name) : undefined;
        return item && words && { replacements: [withoutDerive(item, "Clone")], before: words.met, after: words.unmet };
      },
      example: { code: PROGRAM.replace("struct Key", "#[derive(Clone, Debug)]\nstruct Key"), becomes: "derive(Debug)" },
    },
    {
      query: TYPE_ITEMS,
      expects: "compiles",
      change({ item, name }, { root }): Change | undefined {
        const words = name && sentences(root, name);
        return (
          item &&
          words && {
            replacements: [deriving(item, [...derivedBy(item), "Clone"])],
            before: words.unmet,
            after: words.met,
          }
        );
      },
      example: { code: PROGRAM, becomes: "Clone)]\nstruct Key" },
    },
  ],
};
