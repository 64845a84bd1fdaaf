import type { Rule } from "../../../rules/rule.ts";
import { visibilityEdits } from "../../lookups/visibility-edits.ts";

export const rule: Rule = {
  title: "A `pub` struct's fields are still private",
  text: "Each field of a struct needs its own `pub`. Outside the struct's module, a private field can't be read, set or matched, and the struct can't be built directly.",
  link: "https://doc.rust-lang.org/reference/visibility-and-privacy.html",
  terms: ["private", "privacy", "pub", "visib"],
  error: {
    codes: ["E0423", "E0451", "E0603", "E0616"],
    message: /^E0(451|616)|tuple struct constructor|contains private fields/,
  },
  edits: visibilityEdits(
    "(field_declaration name: (_) @name) @item",
    "mod shop {\npub struct Till { pub cash: u8 }\n}\nlet till = shop::Till { cash: 1 };",
    "cash: u8",
  ),
};
