import type { Fault } from "../../../language.ts";
import { insertBefore, remove } from "../../../rules/replacements.ts";
import type { Change, Rule } from "../../../rules/rule.ts";
import { enclosing, field, isOnLine, type SyntaxNode } from "../../../syntax.ts";
import { bareName } from "../../lookups/evident-types.ts";
import { quoted } from "../../lookups/expression-text.ts";
import { namesIn } from "../../lookups/fault-details.ts";
import { memberOf, traitOf } from "../../lookups/trait-methods.ts";
import { itemCalled } from "../../names.ts";

const PROGRAM =
  "mod tools {\npub trait Half { fn half(&self) -> u8; }\nimpl Half for u8 { fn half(&self) -> u8 { self / 2 } }\n}\n8u8.half();";

/** The trait that gives the type its method, if it is declared in another module. A standard trait's `use` is often just left out. */
function hiddenTrait(root: SyntaxNode, fault: Fault): SyntaxNode | undefined {
  const [method, type] = namesIn(fault);
  return root
    .descendantsOfType("impl_item")
    .filter((impl) => bareName(field(impl, "type")?.text) === bareName(type))
    .map(traitOf)
    .find((trait) => {
      const home = enclosing(trait, "mod_item");
      return memberOf(trait, method) && home && !isOnLine(home, fault.line);
    });
}

function sentences(trait: SyntaxNode | undefined): { seen: string; unseen: string } {
  const name = quoted(field(trait, "name"));
  return {
    seen: `\`use\` brings the trait ${name} into scope, so its methods can be called.`,
    unseen: `${name} is implemented, but no \`use\` brings it into scope, so its methods are not found.`,
  };
}

export const rule: Rule = {
  title: "A trait must be in scope for its methods",
  text: "Method lookup considers only the traits that are in scope. That a type implements the trait is not enough: a trait from another module needs a `use`.",
  link: "https://doc.rust-lang.org/reference/expressions/method-call-expr.html",
  terms: ["in scope", "into scope", "extension trait"],
  error: {
    codes: ["E0599"],
    message: /no method named/,
    where: (root, fault) => hiddenTrait(root, fault) !== undefined,
  },
  edits: [
    {
      query: "(use_declaration argument: (scoped_identifier name: (_) @name)) @line",
      expects: "fails",
      change({ line, name }, { root }): Change | undefined {
        const trait = itemCalled(root, name?.text);
        if (!line || trait?.type !== "trait_item") return undefined;
        const { seen, unseen } = sentences(trait);
        return { replacements: [remove(line)], before: seen, after: unseen };
      },
      example: { code: `use std::mem;\nuse tools::Half;\n${PROGRAM}`, becomes: "mem;\n\nmod" },
    },
    {
      query: "(source_file (mod_item name: (_) @name) @module)",
      expects: "compiles",
      change({ module, name }, { root, faults: [fault] }): Change | undefined {
        const trait = fault && hiddenTrait(root, fault);
        if (!module || !trait || enclosing(trait, "mod_item")?.id !== module.id) return undefined;
        const { seen, unseen } = sentences(trait);
        return {
          replacements: [insertBefore(module, `use ${name?.text}::${field(trait, "name")?.text};\n`)],
          before: unseen,
          after: seen,
        };
      },
      example: { code: PROGRAM, becomes: "use tools::Half;" },
    },
  ],
};
