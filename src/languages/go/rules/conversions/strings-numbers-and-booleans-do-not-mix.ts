import type { Rule } from "../../../rules/rule.ts";

const NUMBER = String.raw`(u?int\d*|float\d*|byte|rune)`;

function misuse(has: string, wants: string): string {
  return String.raw`\((\w.* of type ${has}|untyped ${has} (constant|value).*)\) as ${wants} value`;
}

export const rule: Rule = {
  title: "Strings, numbers and booleans don't mix",
  text: "A variable, parameter or result keeps the one type that it was declared with, and Go never turns a string, a number or a boolean into one of the others by itself.",
  link: "https://go.dev/ref/spec#Assignability",
  terms: ["statically typed", "static typing", "strconv"],
  error: {
    codes: ["IncompatibleAssign"],
    message: new RegExp(
      [misuse(NUMBER, "(string|bool)"), misuse("(string|bool)", `(${NUMBER}|string|bool)`)].join("|"),
    ),
  },
  example: 'n := 1\nn = "one"\nfmt.Println(n)',
};
