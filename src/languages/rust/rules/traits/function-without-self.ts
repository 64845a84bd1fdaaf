import type { Rule } from "../../../rules/rule.ts";

export const rule: Rule = {
  title: "A function with no `self` is not a method",
  text: "Only a function whose first parameter is `self` can be called with a dot. Any other associated function is called by its path, as `Type::name()`.",
  link: "https://doc.rust-lang.org/reference/items/associated-items.html#methods",
  terms: ["associated function", "static method"],
  error: { codes: ["E0599"], message: /this is an associated function, not a method/ },
  example: "struct Lamp;\nimpl Lamp { fn watts() {} }\nLamp.watts();",
};
