import type { Rule } from "../../../rules/rule.ts";
import type { SyntaxNode } from "../../../syntax.ts";
import { isSpawned } from "../../lookups/closure-captures.ts";
import { exchanging } from "../../lookups/shared-pointers.ts";
import { reversed, type Sentences } from "../../lookups/wording.ts";

function sentences(root: SyntaxNode): Sentences {
  const isSent = root.descendantsOfType("closure_expression").some(isSpawned);
  const demand = isSent
    ? "`spawn` needs what its closure captures to be `Send`"
    : "A thread-safe type is required here";
  return {
    before: `${demand}. An \`Arc\` qualifies, since its count is atomic.`,
    after: `${demand}. An \`Rc\` does not qualify, since its count is not atomic.`,
  };
}

function sharing(home: string, pointer: string): string {
  return `use std::${home};\nfn main() {\nlet total = ${pointer}::new(1);\nstd::thread::spawn(move || println!("{total}"));\n}`;
}

export const rule: Rule = {
  title: "An Rc can't cross threads",
  text: "`Rc` updates its count without synchronisation, so it is neither `Send` nor `Sync`, whatever it holds. `Arc` counts atomically, and is both if its contents are.",
  link: "https://doc.rust-lang.org/std/sync/struct.Arc.html#thread-safety",
  terms: ["Rc", "Arc", "thread-safe", "thread safe"],
  error: { codes: ["E0277"], message: /`(std::rc::)?Rc<.*` cannot be (sent|shared) between threads/ },
  edits: [
    {
      query: "(source_file) @file",
      expects: "fails",
      change: (_, { root }) => ({ replacements: exchanging(root, "Arc", "Rc"), ...sentences(root) }),
      example: { code: sharing("sync::{Arc, Mutex}", "Arc"), becomes: "Rc::new" },
    },
    {
      query: "(source_file) @file",
      expects: "compiles",
      change: (_, { root }) => ({ replacements: exchanging(root, "Rc", "Arc"), ...reversed(sentences(root)) }),
      example: { code: sharing("rc::Rc", "Rc"), becomes: "Arc::new" },
    },
  ],
};
