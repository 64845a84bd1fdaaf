import type { Rule } from "../../../rules/rule.ts";

export const rule: Rule = {
  title: "A case must be comparable with the value switched on",
  text: "Each case is compared with the switch's value as by `==`, so one must be assignable to the other. An untyped constant after `switch` first takes its default type, such as `int`, and does not adapt to the cases.",
  link: "https://go.dev/ref/spec#Expression_switches",
  terms: ["switch expression", "invalid case"],
  error: { codes: ["MismatchedTypes"], message: /^invalid case .* in switch on / },
  example: "switch 1 {\ncase int64(1):\n}",
};
