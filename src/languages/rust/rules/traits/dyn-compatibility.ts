import { insertBefore, remove } from "../../../rules/replacements.ts";
import type { Change, Rule } from "../../../rules/rule.ts";
import { type Captures, field, type SyntaxNode } from "../../../syntax.ts";
import { quoted } from "../../lookups/expression-text.ts";

const METHODS =
  "(trait_item name: (_) @trait body: (declaration_list (_ name: (identifier) @name parameters: (_)) @method))";

/** What keeps a method out of a vtable. */
function obstacleOf(method: SyntaxNode): string | undefined {
  const parameters = field(method, "parameters");
  const hasSelf = (node: SyntaxNode | undefined): boolean =>
    node
      ?.descendantsOfType("type_identifier")
      .some(({ text, parent }) => text === "Self" && parent?.type !== "scoped_type_identifier") === true;
  if (parameters?.descendantsOfType("self").length === 0) return "takes no `self`";
  if (field(method, "type_parameters")?.descendantsOfType("type_parameter").length) return "has type parameters";
  return hasSelf(field(method, "return_type")) ? "returns `Self`" : undefined;
}

function sentences({ trait, name }: Captures, obstacle: string): { refused: string; allowed: string } {
  return {
    refused: `${quoted(name)} ${obstacle}, so it can't be called through a vtable, and \`dyn ${trait?.text}\` is refused.`,
    allowed: `${quoted(name)} ${obstacle}, but \`where Self: Sized\` keeps it out of the vtable, so \`dyn ${trait?.text}\` is allowed.`,
  };
}

export const rule: Rule = {
  title: "Not every trait can be used with `dyn`",
  text: "A `dyn` trait must work without knowing the concrete type. It can't require `Sized` or have constants, and a method that has type parameters, is async, lacks `self`, or otherwise takes or returns `Self` needs `where Self: Sized`.",
  link: "https://doc.rust-lang.org/reference/items/traits.html#dyn-compatibility",
  terms: ["dyn compatib", "dyn-compatib", "object safe", "object-safe", "vtable"],
  error: { codes: ["E0038"] },
  edits: [
    {
      query: METHODS,
      expects: "fails",
      change(captures): Change | undefined {
        const clause = captures.method?.children.find(({ type }) => type === "where_clause");
        const obstacle = captures.method && obstacleOf(captures.method);
        if (!obstacle || clause?.namedChildCount !== 1 || clause.firstNamedChild?.text !== "Self: Sized")
          return undefined;
        const { allowed, refused } = sentences(captures, obstacle);
        return { replacements: [remove(clause)], before: allowed, after: refused };
      },
      example: {
        code: "trait Toy { fn twin(&self) -> Self where Self: Sized; }\nfn play(_: &dyn Toy) {}",
        becomes: "-> Self;",
      },
    },
    {
      query: METHODS,
      expects: "compiles",
      change(captures): Change | undefined {
        const obstacle = captures.method && obstacleOf(captures.method);
        const end = captures.method?.lastChild;
        if (!obstacle || !end) return undefined;
        const { allowed, refused } = sentences(captures, obstacle);
        return { replacements: [insertBefore(end, " where Self: Sized")], before: refused, after: allowed };
      },
      example: { code: "trait Toy { fn make() -> u8; }\nfn play(_: &dyn Toy) {}", becomes: "Self: Sized" },
    },
  ],
};
