import type { Rule } from "../../../rules/rule.ts";

export const rule: Rule = {
  title: "A Cell or RefCell can't be shared between threads",
  text: "`Cell` and `RefCell` allow changes through `&` without synchronisation, so they are not `Sync`. That rules out sharing one between threads, even in an `Arc`, and putting one in a `static`.",
  link: "https://doc.rust-lang.org/std/marker/trait.Sync.html",
  terms: ["Sync", "RefCell", "Mutex"],
  error: { codes: ["E0277"], message: /`(std::cell::)?(Ref)?Cell<.*` cannot be shared between threads/ },
  example: "let total = std::sync::Arc::new(std::cell::Cell::new(1));\nstd::thread::spawn(move || total.set(2));",
};
