import { remove, replace } from "../../../rules/replacements.ts";
import type { Change, Rule } from "../../../rules/rule.ts";
import { enclosing, field } from "../../../syntax.ts";
import { quoted } from "../../lookups/expression-text.ts";
import { faultAt, namesIn } from "../../lookups/fault-details.ts";
import { armsOf, atArm, matchAt } from "../../lookups/match-arms.ts";

/** `missing` is named only if it is a bare variant, of which no other arm can have taken a part. */
function uncovered(subject: string, missing = ""): string {
  return /^(\w+::)*[A-Z]\w*$/.test(missing)
    ? `The \`match\` on ${subject} has no arm for ${quoted(missing)}.`
    : `The arms of the \`match\` on ${subject} leave some values of its type uncovered.`;
}

export const rule: Rule = {
  title: "A `match` must cover every value",
  text: "A `match` must have an arm for every value of its subject's type, not just for the values that can turn up when the program runs.",
  link: "https://doc.rust-lang.org/error_codes/E0004.html",
  terms: ["exhaustive", "non-exhaustive", "catch-all", "wildcard"],
  everyday: true,
  error: { codes: ["E0004"], where: (root, fault) => armsOf(matchAt(root, fault)).length > 0 },
  edits: [
    atArm(
      {
        expects: "fails",
        example: { code: "let n = match 2u8 {\n1 => 10,\n2 => 20,\n_ => 0,\n};", becomes: "20,\n    }" },
      },
      ({ node, head }, previous, next) => {
        const match = enclosing(node, "match_expression");
        if (!previous || next || armsOf(match).some(({ guard }) => guard)) return undefined;
        // Nobody doubts that a `bool` needs both its arms.
        if (head.text === "true" || head.text === "false") return undefined;
        const subject = quoted(field(match, "value"));
        return {
          replacements: [remove(node)],
          before: `The arm ${quoted(head)} takes what the others leave, so the \`match\` on ${subject} covers every value.`,
          after: uncovered(subject, head.text),
        };
      },
    ),
    {
      query: "(match_expression value: (_) @subject) @match",
      expects: "compiles",
      change({ match, subject }, { faults }): Change | undefined {
        const arms = armsOf(match);
        const last = arms.at(-1);
        if (!last || !faultAt(subject, faults) || arms.some(({ guard }) => guard)) return undefined;
        const onlyPrints = arms.some(({ value }) => field(value, "macro")?.text === "println");
        return {
          replacements: [
            replace(last.node, `${last.head.text} => ${last.value.text},\n_ => ${onlyPrints ? "{}" : "panic!()"},`),
          ],
          before: uncovered(quoted(subject), faults.flatMap(namesIn)[0]),
          after: `The arm \`_\` takes what the others leave, so the \`match\` on ${quoted(subject)} covers every value.`,
        };
      },
      example: { code: 'match Some(1) {\nSome(n) => println!("{n}"),\n}', becomes: "_ => {}" },
    },
  ],
};
