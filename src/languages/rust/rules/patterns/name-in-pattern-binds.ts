import { insertAfter, replace } from "../../../rules/replacements.ts";
import type { Rule } from "../../../rules/rule.ts";
import { enclosing, field } from "../../../syntax.ts";
import { quoted } from "../../lookups/expression-text.ts";
import { atArm } from "../../lookups/match-arms.ts";
import { bindingOf } from "../../names.ts";

function binds(name: string): string {
  return `In the pattern, \`${name}\` is a new variable that fits any value. It is not compared with the outer \`${name}\`.`;
}

function compares(guard: string, name: string): string {
  return `The guard ${quoted(guard)} compares with the outer \`${name}\`, so its arm is skipped when they differ.`;
}

export const rule: Rule = {
  title: "A name in a pattern binds, and does not compare",
  text: "A variable's name in a pattern makes a new variable, which matches anything and shadows the old one. To compare with a variable, use a guard; only constants compare by name.",
  link: "https://doc.rust-lang.org/reference/patterns.html#identifier-patterns",
  terms: ["shadow", "guard", "named variable"],
  edits: [
    atArm(
      {
        expects: "other-output",
        example: {
          code: 'let goal = 3;\nmatch Some(1) {\nSome(n) if n == goal => println!("hit"),\n_ => println!("miss"),\n}',
          becomes: "Some(goal) =>",
        },
      },
      ({ node, head, pattern, guard, value }) => {
        const sides = [field(guard, "left"), field(guard, "right")];
        const inner = pattern
          .descendantsOfType("identifier")
          .find(({ text }) => sides.some((side) => side?.text === text));
        const outer = sides.find((side) => side?.text !== inner?.text);
        if (!guard || field(guard, "operator")?.text !== "==" || !inner || outer?.type !== "identifier")
          return undefined;
        const mentions = value.descendantsOfType(["identifier", "string_literal"]);
        const isUsed = mentions.some(({ text }) => text === inner.text || text.includes(`{${inner.text}`));
        if (isUsed || !bindingOf(enclosing(node, "match_expression"), outer.text)) return undefined;
        return {
          replacements: [replace(inner, outer.text), { from: pattern.endIndex, to: head.endIndex, text: "" }],
          before: compares(guard.text, outer.text),
          after: binds(outer.text),
        };
      },
    ),
    atArm(
      {
        expects: "other-output",
        example: {
          code: 'let goal = 3;\nmatch Some(1) {\nSome(goal) => println!("hit"),\n_ => println!("miss"),\n}',
          becomes: "Some(n) if n == goal",
        },
      },
      ({ node, pattern, guard }, _, next) => {
        const match = enclosing(node, "match_expression");
        const name = pattern.descendantsOfType("identifier").find((each) => bindingOf(match, each.text));
        if (guard || !next || !name || name.text === field(match, "value")?.text || bindingOf(match, "n"))
          return undefined;
        const test = `n == ${name.text}`;
        return {
          replacements: [replace(name, "n"), insertAfter(pattern, ` if ${test}`)],
          before: binds(name.text),
          after: compares(test, name.text),
        };
      },
    ),
  ],
};
