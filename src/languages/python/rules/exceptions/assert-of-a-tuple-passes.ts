import { replace } from "../../../rules/replacements.ts";
import type { Rule } from "../../../rules/rule.ts";
import { avoiding, edit, q, springing } from "../../lookups/edits.ts";

export const rule: Rule = {
  title: "`assert` takes no brackets",
  text: "`assert (test, message)` tests a tuple of two items, which is always true. The statement is `assert test, message`.",
  link: "https://docs.python.org/3/reference/simple_stmts.html#the-assert-statement",
  terms: ["assert"],
  panic: /^AssertionError/,
  sharesPanic: true,
  edits: [
    edit(
      "panics",
      "(assert_statement . (tuple . (_) @test . (_) @message .) @it .)",
      ['assert (1 > 2, "no")\nprint(1)', 'assert 1 > 2, "no"'],
      ({ it, test, message }) =>
        avoiding([replace(it, `${test.text}, ${message.text}`)], {
          trapped: `The brackets make a tuple of two items, which is true even though ${q(test)} is false, so the assertion passes.`,
          safe: `With no brackets, ${q(test)} itself is tested, and it is false.`,
        }),
    ),
    edit(
      "runs",
      "(assert_statement . (_) @test . (_) @message .) @it",
      ['assert 1 > 2, "no"\nprint(1)', 'assert (1 > 2, "no")'],
      ({ it, test, message }) =>
        springing([replace(it, `assert (${test.text}, ${message.text})`)], {
          safe: `${q(test)} is false, so the assertion fails.`,
          trapped: `The brackets make a tuple of two items, which is true even though ${q(test)} is false, so the assertion passes.`,
        }),
    ),
  ],
};
