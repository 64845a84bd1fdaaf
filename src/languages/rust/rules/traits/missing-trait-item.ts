import { replace } from "../../../rules/replacements.ts";
import type { Change, Rule } from "../../../rules/rule.ts";
import { field } from "../../../syntax.ts";
import { quoted } from "../../lookups/expression-text.ts";
import { nodesAt } from "../../lookups/fault-details.ts";
import { memberOf } from "../../lookups/trait-methods.ts";

export const rule: Rule = {
  title: "An `impl` must supply whatever has no default",
  text: "An `impl` of a trait must define every method, type and constant that the trait gives no default for, whether or not it is ever used.",
  link: "https://doc.rust-lang.org/error_codes/E0046.html",
  terms: ["default implementation", "default method", "required method", "E0046"],
  error: {
    codes: ["E0046"],
    // An empty body is how documents leave one out.
    where: (root, fault) => nodesAt(root, fault, "impl_item").some((impl) => field(impl, "body")?.firstNamedChild),
  },
  edits: [
    {
      query: "(trait_item name: (_) @trait body: (declaration_list (function_item name: (_) @name body: (_) @body)))",
      expects: "fails",
      change({ trait, name, body }, { root }): Change | undefined {
        const impl = root
          .descendantsOfType("impl_item")
          .find((each) => field(each, "trait")?.text === trait?.text && !memberOf(each, name?.text));
        if (!impl || !body) return undefined;
        const type = quoted(field(impl, "type"));
        return {
          replacements: [replace(body, ";")],
          before: `${quoted(trait)} has a default for ${quoted(name)}, so the \`impl\` for ${type} may leave it out.`,
          after: `${quoted(trait)} has no default for ${quoted(name)}, and the \`impl\` for ${type} leaves it out.`,
        };
      },
      example: {
        code: "trait Door { fn open(&self); fn lock(&self) {} }\nstruct Gate;\nimpl Door for Gate { fn open(&self) {} }",
        becomes: "fn lock(&self);",
      },
    },
  ],
};
