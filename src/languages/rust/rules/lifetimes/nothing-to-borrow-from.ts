import type { Rule } from "../../../rules/rule.ts";
import { quoted } from "../../lookups/expression-text.ts";
import { inputLifetimesAt, lifetimeOf, marking } from "../../lookups/lifetime-marks.ts";
import { RETURNED_BORROW, returningOwned } from "../../lookups/returned-borrows.ts";

export const rule: Rule = {
  title: "A returned reference needs something to borrow from",
  text: "A result's lifetime can be left out only if a parameter supplies one. A function with no borrowed parameter must return an owned value, or name a lifetime such as `'static`.",
  link: "https://doc.rust-lang.org/reference/lifetime-elision.html",
  terms: ["dangl", "elision", "lifetime", "E0106"],
  error: { codes: ["E0106"], where: (root, fault) => inputLifetimesAt(root, fault) === 0 },
  edits: [
    {
      query: RETURNED_BORROW,
      expects: "compiles",
      change: (captures) => returningOwned(captures),
      example: { code: "fn city() -> &String {\nlet name = String::new();\n&name\n}", becomes: "-> String" },
    },
    {
      query: "(function_item name: (_) @callee return_type: (reference_type) @result)",
      expects: "compiles",
      change: ({ callee, result }) =>
        callee && result && !lifetimeOf(result)
          ? {
              replacements: [marking(result, "'static")],
              before: `${quoted(callee)} has no borrowed parameter, so there is no lifetime for ${quoted(result)} to take.`,
              after: `${quoted(callee)} names \`'static\` in its result, so it needs no parameter to borrow from.`,
            }
          : undefined,
      example: { code: 'fn city() -> &str { "Oslo" }', becomes: "&'static str" },
    },
  ],
};
