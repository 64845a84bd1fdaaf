import type { Rule } from "../../../rules/rule.ts";

export const rule: Rule = {
  title: "A static can't be moved from",
  text: "A `static` is one value that must stay valid for the whole program, so nothing can be moved out of it. It can be borrowed or cloned.",
  link: "https://doc.rust-lang.org/error_codes/E0507.html",
  terms: ["static item", "move out", "E0507"],
  error: { codes: ["E0507"], message: /static item/ },
  example: "static CITY: String = String::new();\nfn main() {\nlet taken = CITY;\n}",
};
