import type { Rule } from "../../../rules/rule.ts";

export const rule: Rule = {
  title: "A `char` is not a string",
  text: "Single quotes make a `char`, and double quotes a `&str`. Neither type converts to the other implicitly, even if the string has just one character.",
  link: "https://doc.rust-lang.org/std/primitive.char.html",
  terms: ["single quote", "double quote", "char"],
  error: { codes: ["E0308"], message: /expected `char`, found `&str`|expected `&str`, found `char`/ },
  example: 'let first: char = "a";',
};
