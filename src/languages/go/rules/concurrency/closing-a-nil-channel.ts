import type { Rule } from "../../../rules/rule.ts";

export const rule: Rule = {
  title: "A nil channel can't be closed",
  text: "A channel is nil until `make` creates it, and closing a nil channel panics.",
  link: "https://go.dev/ref/spec#Close",
  terms: ["nil channel"],
  panic: /close of nil channel/,
  example: "var ch chan int\nclose(ch)",
};
