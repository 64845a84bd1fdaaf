import { replace } from "../../../rules/replacements.ts";
import type { Change, Rule } from "../../../rules/rule.ts";
import { atMethod } from "../../lookups/method-calls.ts";

const SKIPS = "`filter` skips an item that fails the test, and goes on to the later ones.";
const STOPS = "`take_while` ends at the first item that fails the test, and never looks at the later ones.";

export const rule: Rule = {
  title: "`take_while` stops where `filter` skips",
  text: "`take_while` ends for good at the first item that fails its test, and uses that item up. `filter` tests every item that it is asked for, and passes on those that succeed.",
  link: "https://doc.rust-lang.org/std/iter/trait.Iterator.html#method.take_while",
  terms: ["take_while"],
  everyday: true,
  edits: [
    atMethod(["take_while"], {
      expects: "other-output",
      change({ call, method }): Change | undefined {
        // `filter` would never finish with an endless source.
        const isEndless = call.descendantsOfType("range_expression").some(({ lastChild }) => lastChild?.type === "..");
        return isEndless ? undefined : { replacements: [replace(method, "filter")], before: STOPS, after: SKIPS };
      },
      example: { code: 'println!("{}", [1, 5, 2].iter().take_while(|n| **n < 3).count());', becomes: ".filter(" },
    }),
    atMethod(["filter"], {
      expects: "other-output",
      change: ({ method }) => ({ replacements: [replace(method, "take_while")], before: SKIPS, after: STOPS }),
      example: { code: 'println!("{}", [1, 5, 2].iter().filter(|n| **n < 3).count());', becomes: ".take_while(" },
    }),
  ],
};
