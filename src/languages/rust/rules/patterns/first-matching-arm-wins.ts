import { replace } from "../../../rules/replacements.ts";
import type { Rule } from "../../../rules/rule.ts";
import { field, type SyntaxNode } from "../../../syntax.ts";
import { quoted } from "../../lookups/expression-text.ts";
import { type Arm, atArm, matchesAnything } from "../../lookups/match-arms.ts";
import { methodCall } from "../../lookups/method-calls.ts";

/** A guard that calls a function or a macro may print, and so change the output by another route. */
function mayAct({ guard }: Arm): boolean {
  return guard?.descendantsOfType(["call_expression", "macro_invocation"]).some((call) => !methodCall(call)) === true;
}

/** The literal or the variant that a pattern is of. Patterns of two such kinds can't overlap. */
function kindOf(pattern: SyntaxNode): string | undefined {
  const isPlain =
    pattern.type.endsWith("literal") || (pattern.type.endsWith("identifier") && !matchesAnything(pattern));
  return isPlain ? pattern.text : field(pattern, "type")?.text;
}

function firstWins(first: Arm, second: Arm): string {
  return `A value here fits both ${quoted(first.head)} and ${quoted(second.head)}, and goes to the first, which is written earlier.`;
}

function textOf({ head, value }: Arm): string {
  return `${head.text} => ${value.text},`;
}

export const rule: Rule = {
  title: "The first arm that fits is taken",
  text: "A `match` tries its arms from the top and runs only the first that fits. A later arm does not win by being more specific.",
  link: "https://doc.rust-lang.org/reference/expressions/match-expr.html",
  terms: ["first match", "first arm", "in order", "unreachable pattern", "guard"],
  edits: [
    atArm(
      {
        expects: "other-output",
        example: {
          code: 'match 4 {\n1..=9 => println!("small"),\nn if n % 2 == 0 => println!("even"),\n_ => {}\n}',
          becomes: '"even"),\n        1..=9',
        },
      },
      (arm, _, next) => {
        if (!next || mayAct(arm) || mayAct(next) || (matchesAnything(next.pattern) && !next.guard)) return undefined;
        const [one, other] = [arm, next].map(({ pattern }) => kindOf(pattern));
        if (one && other && one !== other) return undefined;
        return {
          replacements: [replace(arm.node, textOf(next)), replace(next.node, textOf(arm))],
          before: firstWins(arm, next),
          after: firstWins(next, arm),
        };
      },
    ),
  ],
};
