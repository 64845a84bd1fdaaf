import type { Element } from "../element.ts";

export const BETWEEN_CELLS = " — ";

/** A row of words is one paragraph. A cell of code is given under its column's heading, if the first row has those. */
export function tableElements(rows: Element[][][], hasHead: boolean): Element[] {
  const isWords = (cell: Element[]): boolean => cell.every(({ type }) => type === "prose");
  const wordsOf = (cell: Element[]): string => cell.map((each) => ("text" in each ? each.text : "")).join(" ");
  const heads = hasHead && rows[0]?.every(isWords) ? rows[0].map(wordsOf) : [];
  return rows.flatMap((row, at): Element[] => {
    if (at === 0 && heads.length > 0 && rows[1]?.every(isWords) === false) return [];
    if (row.every(isWords)) {
      const [first] = row.flat();
      return first
        ? [{ type: "prose", text: row.map(wordsOf).filter(Boolean).join(BETWEEN_CELLS), line: first.line }]
        : [];
    }
    return row.flatMap((cell, column): Element[] => {
      const text = heads[column];
      return text && cell[0] && !isWords(cell)
        ? [{ type: "heading", level: 7, text, line: cell[0].line }, ...cell]
        : cell;
    });
  });
}
