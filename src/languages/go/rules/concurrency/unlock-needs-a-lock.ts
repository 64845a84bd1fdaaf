import type { Rule } from "../../../rules/rule.ts";

export const rule: Rule = {
  title: "Only a locked mutex can be unlocked",
  text: "Unlocking a mutex that is not locked in that way is a fatal error, which `recover` can't stop.",
  link: "https://pkg.go.dev/sync#Mutex.Unlock",
  terms: ["Unlock", "RUnlock"],
  panic: /sync: R?[uU]nlock of unlocked/,
  example: "var mu sync.Mutex\nmu.Unlock()",
};
