import type { Rule } from "../../../rules/rule.ts";
import { toOperator, toWrapping } from "../../lookups/wrapping-arithmetic.ts";

const RESULT = "and the compiler can see that from the values";

export const rule: Rule = {
  title: "Overflow that the compiler can see is an error",
  text: "An operator such as `+` or `-` must not overflow: where the compiler can work out the operands, it refuses one that would. Methods such as `wrapping_add` and `saturating_add` define a result for that case, so they are allowed.",
  link: "https://doc.rust-lang.org/rustc/lints/listing/deny-by-default.html#arithmetic-overflow",
  terms: ["overflow", "underflow", "wrapping_", "saturating_"],
  error: { codes: ["arithmetic_overflow", "E0080"], message: /would overflow/ },
  edits: [
    toOperator("fails", RESULT, { code: 'println!("{}", u8::MAX.wrapping_add(1));', becomes: "u8::MAX + 1" }),
    toWrapping("compiles", RESULT, { code: "let top: u8 = 255;\nlet next = top + 1;", becomes: "top.wrapping_add(1)" }),
  ],
};
