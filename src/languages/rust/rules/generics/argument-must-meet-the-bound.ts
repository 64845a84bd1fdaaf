import type { Rule } from "../../../rules/rule.ts";
import { field } from "../../../syntax.ts";
import { namesIn } from "../../lookups/fault-details.ts";
import { traitOf } from "../../lookups/trait-methods.ts";

export const rule: Rule = {
  title: "A type must implement the trait that is asked of it",
  text: "Where a bound or a trait object asks for a trait, only a type that implements the trait will do, whatever the code goes on to do with it.",
  link: "https://doc.rust-lang.org/error_codes/E0277.html",
  terms: ["bound", "constrain"],
  error: {
    codes: ["E0277"],
    message: /the trait bound `&?(String|str|bool|char|Vec<.*>|[iuf]\d+|\{\w+\}): \w+` is not satisfied/,
    where(root, fault): boolean {
      // An impl for one of the program's own types, or a trait's only impl, may merely have been left out.
      const trait = namesIn(fault)[0]?.split(": ")[1];
      const isImplemented = root
        .descendantsOfType("impl_item")
        .some((impl) => field(traitOf(impl), "name")?.text === trait);
      return trait === "Copy" || isImplemented;
    },
  },
  example: "fn keep<T: Copy>(_: T) {}\nkeep(String::new());",
};
