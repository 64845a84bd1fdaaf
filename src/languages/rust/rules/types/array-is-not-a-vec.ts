import type { Rule } from "../../../rules/rule.ts";

export const rule: Rule = {
  title: "An array is not a `Vec`",
  text: "`[1, 2]` is an array, with its length in its type, and `vec![1, 2]` is a `Vec`. Neither converts to the other implicitly, though a reference to either serves as a slice.",
  link: "https://doc.rust-lang.org/std/vec/struct.Vec.html",
  terms: ["vec!", "to_vec", "slice"],
  error: {
    codes: ["E0308"],
    message: /expected `&?Vec<.*>`, found `&?\[.*; \d+\]`|expected `\[.*; \d+\]`, found `Vec</,
  },
  example: "let sizes: Vec<u8> = [1, 2];",
};
