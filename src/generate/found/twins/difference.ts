import { diffArrays } from "diff";
import { bodyLines, type Found, headerOf, indentedBody } from "../programs/found.ts";
import { wordsOf } from "../similarity.ts";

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

/** The lines that a change takes out and puts in, each after its `-` or `+`. */
export function changedLines(from: Found, to: Found): string[] {
  return diffArrays(linesOf(from), linesOf(to)).flatMap(({ added, removed, value }) =>
    added || removed ? value.map((line) => `${added ? "+" : "-"} ${line}`) : [],
  );
}

/** Whether a change turns a line into a copy of its neighbour, as it does where a program shows both sides of a rule. */
export function doublesALine(from: Found, to: Found): boolean {
  const doubled = (found: Found): number =>
    linesOf(found).filter((line, at, all) => /\w/.test(line) && line === all[at + 1]).length;
  return doubled(to) > doubled(from) && linesOf(to).length === linesOf(from).length;
}

/** Whether a change needs an import, which the lines that tell it leave out. */
export function addsImport(from: Found, to: Found): boolean {
  const [before = [], after = []] = [from, to].map(({ program: { code }, block }) =>
    block.reader.parse(code, (root) => headerOf(root, block).flatMap(({ text }) => [...wordsOf(text)])),
  );
  return after.some((word) => !before.includes(word));
}

/** A diff that shows where each change stands. */
export function diffOf(from: Found, to: Found): string[] {
  const [before = [], after = []] = [from, to].map(({ program, block }) =>
    indentedBody(program.code.replaceAll("\t", "    "), block),
  );
  const exact = diffArrays(before, after);
  const loose = diffArrays(before, after, { comparator: (a, b): boolean => a.trim() === b.trim() });
  // Overlooking indentation helps only where lines are wrapped or unwrapped, and no line is replaced.
  const changes = loose.some(({ added }) => added) && loose.some(({ removed }) => removed) ? exact : loose;
  return changes.flatMap(({ added, removed, value }, index) => {
    if (added || removed) return value.map((line) => `${added ? "+" : "-"} ${line}`);
    // A line that is replaced shows its own place. One that only comes or goes needs its neighbour.
    const needsPlace = (at: number, step: number): boolean => {
      const [change, partner] = [changes[at], changes[at + step]];
      return change !== undefined && !(partner?.added || partner?.removed);
    };
    const kept = value.map((line, at) =>
      (at === 0 && needsPlace(index - 1, -1)) || (at === value.length - 1 && needsPlace(index + 1, 1))
        ? `  ${line}`
        : "",
    );
    const isBetween = index > 0 && index < changes.length - 1;
    return kept.flatMap((line, at) => line || (isBetween && kept[at - 1] !== "" ? "  ⋮" : []));
  });
}
