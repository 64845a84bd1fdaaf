import type { Rule } from "../../../rules/rule.ts";
import { namesIn } from "../../lookups/fault-details.ts";
import { visibilityEdits } from "../../lookups/visibility-edits.ts";

export const rule: Rule = {
  title: "An item is private to its module",
  text: "Without `pub`, an item or a method can be used only in its own module and the modules inside that. A parent module has no special access, and `pub` on a module doesn't open its contents.",
  link: "https://doc.rust-lang.org/reference/visibility-and-privacy.html",
  terms: ["private", "privacy", "pub", "visib"],
  error: {
    codes: ["E0603", "E0624"],
    message: /^(?!.*constructor)/,
    where: (root, fault) =>
      root
        .descendantsOfType("mod_item")
        .some((module) =>
          module.descendantsOfType(["identifier", "type_identifier"]).some(({ text }) => text === namesIn(fault)[0]),
        ),
  },
  edits: visibilityEdits(
    "[(function_item name: (_) @name) (mod_item name: (_) @name) (struct_item name: (_) @name) (enum_item name: (_) @name) (const_item name: (_) @name)] @item",
    "mod shop {\npub fn open() {}\n}\nshop::open();",
    "fn open",
  ),
};
