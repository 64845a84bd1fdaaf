import type { Rule } from "../../../rules/rule.ts";

export const rule: Rule = {
  title: "A channel closes when one side is gone",
  text: "`recv` returns an error once every sender is dropped and no message is left, and `send` does once the receiver is dropped. Unwrapping that error panics.",
  link: "https://doc.rust-lang.org/std/sync/mpsc/index.html#disconnection",
  terms: ["mpsc", "RecvError", "SendError", "disconnect"],
  panic: /: (RecvError|SendError)\b/,
  example: "let (sender, receiver) = std::sync::mpsc::channel::<u8>();\ndrop(sender);\nreceiver.recv().unwrap();",
};
