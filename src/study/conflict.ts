/** Which lines are a right answer to "which line does the compiler reject?". */
import { blamedLines } from "../deck/outcome.ts";
import type { Outcome } from "../deck/schema.ts";

/**
 * Labels that point at one side of a conflict. Any other only gives the setting, such as where a variable is declared,
 * why its type is not `Copy` or which loop it is in: that line is the same in a program that compiles.
 */
const SIDES = [
  /\bmoved (here|due to|into closure here)|\bbecause it moves the variable|\bmove out of .* occurs here/,
  /\bborrow (of .* )?occurs (here|due to)|\bis borrowed here|\bclosure (construction occurs|is constructed) here/,
  /\blater (used|captured|stored)\b|\bborrow might be used here/,
  /\b(dropped here while still borrowed|temporary value is freed|temporary value created here)|^here, drop of/,
  /\b(requires that|returning this value requires) .* (is borrowed for|must outlive|lasts for)/,
  /^first (assignment to|implementation here)|^(previous|other) (definition|import)\b/,
  /^expected (`.*` )?because (of this|this is)|^this is found to be of type/,
  /^recursive (without indirection|call here)|^type must be known at this point|\bwas also declared here/,
];

/** The lines that the compiler blames, and those of the other sides of the same conflict. */
export function conflictLines(outcome: Outcome): number[] {
  const labels = outcome.type === "compile-error" ? (outcome.labels ?? []) : [];
  const sides = labels.filter(({ message }) => SIDES.some((side) => side.test(message)));
  return [...new Set([...blamedLines(outcome), ...sides.map(({ line }) => line)])].sort((a, b) => a - b);
}
