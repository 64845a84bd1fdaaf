import type { Rule } from "../../../rules/rule.ts";

export const rule: Rule = {
  title: "A borrowed parameter can't escape",
  text: "A reference parameter is known to be valid only for its own lifetime, which may end with the call. It can't be stored somewhere longer-lived, or passed where `'static` is required, as by `thread::spawn`.",
  link: "https://doc.rust-lang.org/error_codes/E0521.html",
  terms: ["escape", "'static", "E0521"],
  error: { codes: ["E0521"] },
  example: "fn keep(text: &'static str) {}\nfn pass(text: &str) { keep(text); }",
};
