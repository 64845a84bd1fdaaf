import type { Rule } from "../../../rules/rule.ts";

export const rule: Rule = {
  title: "The caller chooses a type parameter",
  text: "Generic code must work for whichever type its caller picks. So a value of one particular type, or of another parameter's, is not a `T`, even if it meets the bounds.",
  link: "https://doc.rust-lang.org/reference/items/generics.html",
  terms: ["type parameter", "caller"],
  error: {
    codes: ["E0308"],
    message: /expected type parameter `(\w+)`, found (type parameter|integer|floating|`(&str|\w+)`)/,
  },
  example: "fn zero<T>() -> T { 0 }",
};
