import type { Rule } from "../../../rules/rule.ts";
import { DEADLOCK } from "../../lookups/blocking.ts";

export const rule: Rule = {
  title: "A program in which every goroutine waits is a deadlock",
  text: "A channel operation, a lock or a `Wait` blocks until another goroutine lets it go on. When every goroutine is blocked, none ever can, so the runtime ends the program.",
  link: "https://go.dev/ref/spec#Channel_types",
  terms: ["deadlock", "asleep"],
  // Other rules match a deadlock too, for their edits. This one sorts first, so it explains those that no edit mends.
  panic: DEADLOCK,
  example: "ch := make(chan int)\nfmt.Println(<-ch)",
};
