import { diffArrays } from "diff";
import { bodyLines, type Found } from "../programs/found.ts";

/** The lines that one program has and another lacks, and those that the other has in their place. */
export interface Difference {
  own: string[];
  others: string[];
  /** How many lines they share. */
  shared: number;
}

function linesOf({ program, block }: Found): string[] {
  return bodyLines(program.code, block).map((line) => line.replace(/\s+/g, " "));
}

/** A line that only closes a bracket is no difference. */
export function differenceOf(one: Found, other: Found): Difference {
  const [own = [], others = []] = [one, other].map((found) => linesOf(found).filter((line) => /\w/.test(line)));
  const changes = diffArrays(own, others);
  return {
    own: changes.flatMap(({ removed, value }) => (removed ? value : [])),
    others: changes.flatMap(({ added, value }) => (added ? value : [])),
    shared: changes.reduce((sum, { added, removed, count }) => sum + (added || removed ? 0 : count), 0),
  };
}

/** The lines of a diff from one program to another. */
export function diffOf(from: Found, to: Found): string[] {
  return diffArrays(linesOf(from), linesOf(to)).flatMap(({ added, removed, value }) =>
    added || removed ? value.map((line) => `${added ? "+" : "-"} ${line}`) : [],
  );
}
