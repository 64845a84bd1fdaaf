import { remove } from "../../../rules/replacements.ts";
import type { Change, Rule } from "../../../rules/rule.ts";
import { field } from "../../../syntax.ts";
import { quoted } from "../../lookups/expression-text.ts";
import { memberOf, traitOf } from "../../lookups/trait-methods.ts";

export const rule: Rule = {
  title: "An `impl` overrides a default method",
  text: "A trait's default body serves only the types whose `impl` leaves that method out. Where the `impl` has one, every call through the trait runs it, even from another default method.",
  link: "https://doc.rust-lang.org/book/ch10-02-traits.html",
  terms: ["default implementation", "default method", "overrid", "provided method"],
  edits: [
    {
      query:
        "(impl_item trait: (_) @trait type: (_) @type body: (declaration_list (function_item name: (_) @name) @method)) @impl",
      expects: "other-output",
      change({ impl, trait, type, name, method }): Change | undefined {
        if (!method || !field(memberOf(traitOf(impl), name?.text), "body")) return undefined;
        return {
          replacements: [remove(method)],
          before: `The \`impl\` of ${quoted(trait)} for ${quoted(type)} has its own ${quoted(name)}, which runs in place of the default.`,
          after: `The \`impl\` of ${quoted(trait)} for ${quoted(type)} has no ${quoted(name)}, so the trait's default runs.`,
        };
      },
      example: {
        code: 'trait Legs { fn legs(&self) -> u8 { 4 } }\nstruct Hen;\nimpl Legs for Hen { fn legs(&self) -> u8 { 2 } }\nprintln!("{}", Hen.legs());',
        becomes: "for Hen {}",
      },
    },
  ],
};
