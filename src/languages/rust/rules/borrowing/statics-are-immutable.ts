import type { Rule } from "../../../rules/rule.ts";

export const rule: Rule = {
  title: "A static can't be changed",
  text: "Any thread can reach a `static`, so a plain one can't be assigned to or borrowed mutably. Global state goes in an atomic or a `Mutex`.",
  link: "https://doc.rust-lang.org/reference/items/static-items.html",
  terms: ["static mut", "static item", "global"],
  error: { codes: ["E0594", "E0596"], message: /immutable static item/ },
  example: "static TOTAL: u8 = 0;\nfn main() {\nTOTAL = 1;\n}",
};
