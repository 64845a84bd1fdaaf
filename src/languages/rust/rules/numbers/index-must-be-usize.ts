import type { Rule } from "../../../rules/rule.ts";
import { castAddition, castRemoval } from "../../lookups/number-casts.ts";

const PROGRAM = "let sizes = [1, 2];\nlet at: i32 = 1;";

export const rule: Rule = {
  title: "An index must be a `usize`",
  text: "An array, a slice or a `Vec` is indexed by `usize`, or by a range of it. No other integer type is converted for the purpose.",
  link: "https://doc.rust-lang.org/std/slice/trait.SliceIndex.html",
  terms: ["usize"],
  error: {
    codes: ["E0277"],
    message: /the type `\[.*\]` cannot be indexed by `(std::ops::Range\w*<)?[iu]\d+>?`|cannot be indexed by `isize`/,
  },
  edits: [
    castRemoval((_, to, cast) => to === "usize" && cast.parent?.type === "index_expression", {
      code: `${PROGRAM}\nprintln!("{}", sizes[at as usize]);`,
      becomes: "sizes[at]",
    }),
    castAddition(
      (name) => (name.previousSibling?.type === "[" && name.parent?.type === "index_expression" ? "usize" : undefined),
      { code: `${PROGRAM}\nprintln!("{}", sizes[at]);`, becomes: "at as usize" },
    ),
  ],
};
