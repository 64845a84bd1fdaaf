import type { Rule } from "../../../rules/rule.ts";
import { reorderings } from "../../lookups/loans.ts";

export const rule: Rule = {
  title: "A borrowed value can't be moved",
  text: "A value can't be moved, or given to `drop`, while a borrow of it is still needed: the reference would point at a place that the value has left.",
  link: "https://doc.rust-lang.org/error_codes/E0505.html",
  terms: ["borrow", "dangl", "move out", "E0505"],
  error: { codes: ["E0505"] },
  edits: reorderings({
    suits: () => true,
    harm: () => "which moves what is borrowed",
    example: {
      setup: "let city = String::new();\nlet view = &city;",
      touch: "drop(city);",
      use: 'println!("{view}");',
    },
  }),
};
