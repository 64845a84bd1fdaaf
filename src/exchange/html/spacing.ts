/**
 * Whether white space in HTML counts depends on what comes next, so it is held in marks until a block is complete.
 * They are Unicode noncharacters, which no text holds.
 */
export const HARD_SPACE = "\ufdd0";
export const LINE_EDGE = "\ufdd1";
export const PARAGRAPH_EDGE = "\ufdd2";
export const CELL_EDGE = "\ufdd3";

const EDGES = `${LINE_EDGE}${PARAGRAPH_EDGE}`;
const SPACE_AT_BREAK = new RegExp(`[ ${CELL_EDGE}]*([\n${EDGES}]|$) *`, "g");
const OUTER_EDGES = new RegExp(`^[ ${EDGES}]+|[${EDGES}]+$`, "g");
const INNER_EDGES = new RegExp(`\n?[${EDGES}]+`, "g");
const BETWEEN_CELLS = new RegExp(` ?${CELL_EDGE} ?`, "g");

/** Text whose spaces no later step will collapse. */
export function hardened(text: string): string {
  return text.replaceAll(" ", HARD_SPACE);
}

/** Lays out marked text as a browser would: spaces collapse, and neighbouring blocks share one break. */
export function settled(text: string): string {
  return text
    .replace(/ {2,}/g, " ")
    .replace(SPACE_AT_BREAK, "$1")
    .replace(OUTER_EDGES, "")
    .replace(INNER_EDGES, (edges) => (edges.includes(PARAGRAPH_EDGE) ? "\n\n" : "\n"))
    .replace(BETWEEN_CELLS, " | ")
    .replaceAll(HARD_SPACE, " ");
}
