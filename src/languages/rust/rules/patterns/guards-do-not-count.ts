import { replace } from "../../../rules/replacements.ts";
import type { Rule } from "../../../rules/rule.ts";
import { field } from "../../../syntax.ts";
import { bareName } from "../../lookups/evident-types.ts";
import { quoted } from "../../lookups/expression-text.ts";
import { armsOf, atArm, matchAt, matchesAnything } from "../../lookups/match-arms.ts";

const OPPOSITES = new Map([
  ["<", ">="],
  [">=", "<"],
  [">", "<="],
  ["<=", ">"],
  ["==", "!="],
  ["!=", "=="],
]);

function guarded(head: string): string {
  return `${quoted(head)} has a guard, so the compiler does not count it as covering anything, and some values are left without an arm.`;
}

function unguarded(head: string): string {
  return `The last arm, ${quoted(head)}, has no guard, so it covers what the arms before it may let through.`;
}

export const rule: Rule = {
  title: "An arm with a guard covers nothing",
  text: "The compiler does not reason about guards when it checks that a `match` is exhaustive. The arms without a guard must cover every value by themselves.",
  link: "https://doc.rust-lang.org/book/ch19-03-pattern-syntax.html",
  terms: ["guard"],
  error: {
    codes: ["E0004"],
    message: /non-exhaustive patterns/,
    where: (root, fault) =>
      armsOf(matchAt(root, fault)).some(({ guard, pattern }) => {
        const variant = bareName(field(pattern, "type")?.text);
        return (
          guard &&
          (matchesAnything(pattern) || pattern.type === "tuple_pattern" || (variant && fault.message.includes(variant)))
        );
      }),
  },
  edits: [
    atArm(
      {
        expects: "fails",
        example: { code: "let sign = match 3 {\nn if n < 0 => -1,\n_ => 1,\n};", becomes: "n if n >= 0" },
      },
      ({ head, pattern, guard }, previous, next) => {
        const test = previous?.guard;
        const opposite = OPPOSITES.get(field(test, "operator")?.text ?? "");
        if (guard || next || !previous || !opposite || (pattern.type !== "_" && pattern.text !== previous.pattern.text))
          return undefined;
        const text = `${previous.pattern.text} if ${field(test, "left")?.text} ${opposite} ${field(test, "right")?.text}`;
        return { replacements: [replace(head, text)], before: unguarded(head.text), after: guarded(text) };
      },
    ),
    atArm(
      {
        expects: "compiles",
        example: { code: "let sign = match 3 {\nn if n < 0 => -1,\nn if n >= 0 => 1,\n};", becomes: "n => 1" },
      },
      ({ head, pattern, guard }, _, next) =>
        guard && !next
          ? { replacements: [replace(head, pattern.text)], before: guarded(head.text), after: unguarded(pattern.text) }
          : undefined,
    ),
  ],
};
