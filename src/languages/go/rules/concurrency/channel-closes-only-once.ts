import type { Rule } from "../../../rules/rule.ts";

export const rule: Rule = {
  title: "A channel can be closed only once",
  text: "Closing a channel that is already closed panics.",
  link: "https://go.dev/ref/spec#Close",
  terms: ["close"],
  panic: /close of closed channel/,
  example: "ch := make(chan int)\nclose(ch)\nclose(ch)",
};
