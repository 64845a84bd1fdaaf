import type { Rule } from "../../../rules/rule.ts";
import { toOperator, toWrapping } from "../../lookups/wrapping-arithmetic.ts";

const RESULT = "which panics in a debug build";

export const rule: Rule = {
  title: "Overflow panics in a debug build",
  text: "Integer arithmetic that leaves its type's range panics in a debug build, and by default wraps in a release build. The `wrapping_`, `saturating_` and `checked_` methods behave alike in both.",
  link: "https://doc.rust-lang.org/reference/expressions/operator-expr.html#overflow",
  terms: ["overflow", "underflow", "wrapping_", "saturating_"],
  panic: /^attempt to (add|subtract|multiply|negate) with overflow/,
  edits: [
    toOperator("panics", RESULT, {
      code: 'fn less(n: u8) -> u8 { n.saturating_sub(1) }\nprintln!("{}", less(0));',
      becomes: "n - 1",
    }),
    toWrapping("runs", RESULT, {
      code: 'let mut sum: u8 = 0;\nfor n in [200, 100] { sum += n; }\nprintln!("{sum}");',
      becomes: "sum = sum.wrapping_add(n)",
    }),
  ],
};
