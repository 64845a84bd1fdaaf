import { replace } from "../../../rules/replacements.ts";
import type { Rule } from "../../../rules/rule.ts";
import type { SyntaxNode } from "../../../syntax.ts";
import { avoiding, edit, q, type Sides, springing } from "../../lookups/edits.ts";
import { mutableKindOf } from "../../lookups/values.ts";

function sides(name: SyntaxNode, kind: string): Sides {
  return {
    trapped: `The default of ${q(name)} is a ${kind}, which all instances would share, so \`@dataclass\` refuses it as soon as the class is defined.`,
    safe: `\`default_factory\` is called for each instance, so each gets a new ${kind} for ${q(name)}.`,
  };
}

export const rule: Rule = {
  title: "A dataclass refuses a mutable default",
  text: "`@dataclass` raises `ValueError` for a field whose default is a list, a dict or a set. `field(default_factory=list)` makes a new one for each instance.",
  link: "https://docs.python.org/3/library/dataclasses.html#mutable-default-values",
  terms: ["default_factory", "mutable default"],
  panic: /^ValueError: mutable default/,
  edits: [
    edit(
      "runs",
      "(decorated_definition (class_definition body: (_ (expression_statement (assignment left: (_) @name type: (_) right: (_) @value))))) @it",
      ["@dataclass\nclass Bag:\n    items: list = []\nprint(Bag().items)", "default_factory=list"],
      ({ name, value }) => {
        const kind = value.type === "identifier" ? undefined : mutableKindOf(value);
        const factory = value.namedChildCount === 0 ? kind : `lambda: ${value.text}`;
        return kind && avoiding([replace(value, `field(default_factory=${factory})`)], sides(name, kind));
      },
    ),
    edit(
      "panics",
      "(assignment left: (_) @name type: (_) right: (call) @it)",
      ["@dataclass\nclass Bag:\n    items: list = field(default_factory=list)\nprint(Bag().items)", "list = []"],
      ({ it, name }) => {
        const kind = /field\(default_factory=(list|dict)\)$/.exec(it.text)?.[1];
        return kind ? springing([replace(it, kind === "list" ? "[]" : "{}")], sides(name, kind)) : undefined;
      },
    ),
  ],
};
