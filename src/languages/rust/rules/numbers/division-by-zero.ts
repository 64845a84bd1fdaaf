import type { Rule } from "../../../rules/rule.ts";

export const rule: Rule = {
  title: "An integer can't be divided by zero",
  text: "Integer `/` or `%` by zero panics in every build, and is refused at compile time where the compiler can see the zero. Only floats give infinity or NaN.",
  link: "https://doc.rust-lang.org/reference/expressions/operator-expr.html#arithmetic-and-logical-binary-operators",
  terms: ["by zero", "checked_div"],
  error: { codes: ["unconditional_panic", "E0080"], message: /by zero|divisor of zero/ },
  panic: /^attempt to (divide by zero|calculate the remainder with a divisor of zero)/,
  example: 'for parts in 0..2 { println!("{}", 6 / parts); }',
};
