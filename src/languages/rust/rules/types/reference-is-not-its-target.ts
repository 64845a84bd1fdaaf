import type { Rule } from "../../../rules/rule.ts";

export const rule: Rule = {
  title: "A reference and its target are different types",
  text: "`&T` and `T` are different types. A method's receiver is borrowed or dereferenced to fit, but an argument, a result or an assigned value goes from one to the other only by a `&` or `*`.",
  link: "https://doc.rust-lang.org/reference/type-coercions.html",
  terms: ["dereferenc", "borrow here"],
  error: {
    codes: ["E0308"],
    message:
      /expected `&(?:mut )?([^`]+)`, found `\1`|expected `(?!str`)([^`]+)`, found `&(?:mut )?\2`|expected `&(mut )?([iu](\d+|size)|\{integer\})`, found integer/,
  },
  example: "fn show(_: &u8) {}\nshow(1u8);",
};
