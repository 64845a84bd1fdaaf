import type { Rule } from "../../../rules/rule.ts";
import { exchanging } from "../../lookups/shared-pointers.ts";
import { reversed, type Sentences } from "../../lookups/wording.ts";

const SENTENCES: Sentences = {
  before: "The value is shared through an `Arc`, whose count is atomic, so the pointer may cross to another thread.",
  after:
    "The value is shared through an `Rc`, which is neither `Send` nor `Sync`, where a thread-safe type is required.",
};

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
      change: (_, { root }) => ({ replacements: exchanging(root, "Arc", "Rc"), ...SENTENCES }),
      example: { code: sharing("sync::{Arc, Mutex}", "Arc"), becomes: "Rc::new" },
    },
    {
      query: "(source_file) @file",
      expects: "compiles",
      change: (_, { root }) => ({ replacements: exchanging(root, "Rc", "Arc"), ...reversed(SENTENCES) }),
      example: { code: sharing("rc::Rc", "Rc"), becomes: "Arc::new" },
    },
  ],
};
