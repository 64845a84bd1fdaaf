import type { Rule } from "../../../rules/rule.ts";

export const rule: Rule = {
  title: "`str`, `[T]` and `dyn Trait` need a pointer",
  text: "`str`, `[T]` and `dyn Trait` have no size known at compile time. A variable, an argument, a result or an element must have one, so they go behind `&`, `Box` or the like.",
  link: "https://doc.rust-lang.org/reference/dynamically-sized-types.html",
  terms: ["Sized", "unsized", "dynamically sized", "DST"],
  error: {
    codes: ["E0277", "E0308", "E0746"],
    message: /^E0746|expected `str`, found `&str`|the size for values of type `(str`|\[|\(?dyn )/,
  },
  example: 'let city = *"Oslo";',
};
