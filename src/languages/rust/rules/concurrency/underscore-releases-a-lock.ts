import { replace } from "../../../rules/replacements.ts";
import type { Rule } from "../../../rules/rule.ts";

export const rule: Rule = {
  title: "let _ does not hold a lock",
  text: "`let _` binds nothing, so a lock's guard would be dropped and the lock released at once. A lint that is an error by default refuses it; a name such as `_guard` holds the lock.",
  link: "https://doc.rust-lang.org/rustc/lints/listing/deny-by-default.html#let-underscore-lock",
  terms: ["underscore", "MutexGuard", "let _"],
  error: { codes: ["let_underscore_lock"] },
  edits: [
    {
      query: '(let_declaration pattern: "_" @blank)',
      expects: "compiles",
      change: ({ blank }) =>
        blank && {
          replacements: [replace(blank, "_guard")],
          before: "The guard is given to `let _`, which would release the lock in the statement that takes it.",
          after: "`_guard` is a real variable, so it holds the lock to the end of its block.",
        },
      example: { code: "let total = std::sync::Mutex::new(1);\nlet _ = total.lock().unwrap();", becomes: "let _guard" },
    },
  ],
};
