import type { Rule } from "../../../rules/rule.ts";
import { field } from "../../../syntax.ts";
import { parameterTaking } from "../../lookups/call-sites.ts";
import { movedBy } from "../../lookups/movers.ts";

export const rule: Rule = {
  title: "Sending on a channel moves the value",
  text: "A channel's `send` takes its message by value, so one that is not `Copy` belongs to the receiving side from then on, and the sender can't use it.",
  link: "https://doc.rust-lang.org/book/ch16-02-message-passing.html",
  terms: ["mpsc", "channel"],
  error: movedBy(
    (use) =>
      use.parent?.type === "arguments" &&
      field(use.parent.previousSibling, "field")?.text === "send" &&
      !parameterTaking(use),
  ),
  example:
    'let (sender, receiver) = std::sync::mpsc::channel();\nlet city = String::new();\nsender.send(city);\nprintln!("{city}");',
};
