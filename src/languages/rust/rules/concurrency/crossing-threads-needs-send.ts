import type { Rule } from "../../../rules/rule.ts";

export const rule: Rule = {
  title: "Crossing threads needs Send or Sync",
  text: "Moving a value to another thread needs `Send`, and sharing one needs `Sync`. Raw pointers have neither, a `MutexGuard` is not `Send`, and a generic or `dyn` type has only what its bounds give.",
  link: "https://doc.rust-lang.org/nomicon/send-and-sync.html",
  terms: ["Send", "Sync", "thread-safe", "thread safe"],
  error: {
    codes: ["E0277"],
    message: /: `(?!(\w+::)*(Rc|Cell|RefCell)<).*` cannot be (sent|shared) between threads/,
  },
  example: "fn run(job: Box<dyn Fn()>) {\nstd::thread::spawn(move || job());\n}",
};
