import type { Rule } from "../../../rules/rule.ts";

export const rule: Rule = {
  title: "A WaitGroup's counter can't go below zero",
  text: "Each `Done` takes one from the counter that `Add` raised on that same `WaitGroup`. Taking it below zero panics.",
  link: "https://pkg.go.dev/sync#WaitGroup.Add",
  terms: ["WaitGroup"],
  panic: /negative WaitGroup counter/,
  example: "var wg sync.WaitGroup\nwg.Done()",
};
