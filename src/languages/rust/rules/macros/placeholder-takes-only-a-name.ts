import type { Rule } from "../../../rules/rule.ts";

export const rule: Rule = {
  title: "A placeholder can hold a name, but no expression",
  text: "`{name}` in a format string captures a plain identifier and nothing more. A field, a call or any other expression must be passed as an argument.",
  link: "https://doc.rust-lang.org/std/fmt/index.html#named-parameters",
  terms: ["format string", "placeholder", "interpolat"],
  error: {
    codes: [""],
    message:
      /^invalid format string: (field access isn't supported|tuple index access isn't supported|expected `\}`, found `[.+*([]`)/,
  },
  example: 'let city = "Oslo";\nprintln!("{city.len()}");',
};
