import type { Rule } from "../../../rules/rule.ts";

export const rule: Rule = {
  title: "An Rc or a guard only lends its contents",
  text: "Dereferencing an `Rc`, an `Arc` or a guard gives only borrowed access, so contents that are not `Copy` can't be moved out. `Box` is the one pointer that allows it.",
  link: "https://doc.rust-lang.org/error_codes/E0507.html",
  terms: ["move out", "moving out", "Deref", "E0507"],
  error: { codes: ["E0507"], message: /out of (an `A?[Rr]c`|dereference of)/ },
  example: "let city = std::rc::Rc::new(String::new());\nlet taken = *city;",
};
