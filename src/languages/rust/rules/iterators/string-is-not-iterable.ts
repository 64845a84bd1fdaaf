import type { Rule } from "../../../rules/rule.ts";

export const rule: Rule = {
  title: "A string can't be looped over as it is",
  text: "A string could be gone through by character or by byte, and Rust does not choose for you. Call `chars` or `bytes`.",
  link: "https://doc.rust-lang.org/std/primitive.str.html#method.chars",
  terms: ["chars", "bytes"],
  error: { codes: ["E0277"], message: /^E0277: `(&str|&?String)` is not an iterator/ },
  example: 'for letter in "Oslo" {}',
};
