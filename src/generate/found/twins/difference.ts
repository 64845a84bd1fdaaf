import { diffArrays } from "diff";
import { bodyLines, type Found } from "../programs/found.ts";

/** The lines that one program has and another lacks, and those that the other has in their place. */
export interface Difference {
  own: string[];
  others: string[];
  /** How many lines they share. */
  shared: number;
}

/** A line that only closes a bracket is no difference. */
export function differenceOf(one: Found, other: Found): Difference {
  const linesOf = ({ program, block }: Found): string[] =>
    bodyLines(program.code, block)
      .filter((line) => /\w/.test(line))
      .map((line) => line.replace(/\s+/g, " "));
  const changes = diffArrays(linesOf(one), linesOf(other));
  return {
    own: changes.flatMap(({ removed, value }) => (removed ? value : [])),
    others: changes.flatMap(({ added, value }) => (added ? value : [])),
    shared: changes.reduce((sum, { added, removed, count }) => sum + (added || removed ? 0 : count), 0),
  };
}
