import { insertAfter } from "../../../rules/replacements.ts";
import type { Change, Rule } from "../../../rules/rule.ts";
import { field } from "../../../syntax.ts";
import { parameterTaking } from "../../lookups/call-sites.ts";
import { quoted } from "../../lookups/expression-text.ts";
import { atMethod } from "../../lookups/method-calls.ts";
import { movedBy } from "../../lookups/movers.ts";
import { mentionsOf } from "../../lookups/variable-flow.ts";
import { bindingOf, statementOf } from "../../names.ts";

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
  edits: [
    atMethod(["send"], {
      expects: "fails",
      change({ call, args: [message] }): Change | undefined {
        const statement = statementOf(call);
        if (!statement || message?.type !== "identifier" || !bindingOf(message) || !statement.text.endsWith(";"))
          return undefined;
        if (mentionsOf(message).some(({ startIndex }) => startIndex >= statement.endIndex)) return undefined;
        return {
          replacements: [insertAfter(statement, `\nprintln!("{:?}", ${message.text});`)],
          before: `\`send\` moves ${quoted(message)} into the channel. That is allowed, since the sender does not use it again.`,
          after: `\`send\` moves ${quoted(message)} into the channel, as it is not \`Copy\`, and it is printed after that.`,
        };
      },
      example: {
        code: "let (sender, receiver) = std::sync::mpsc::channel();\nlet city = String::new();\nsender.send(city).unwrap();",
        becomes: '"{:?}", city',
      },
    }),
  ],
};
