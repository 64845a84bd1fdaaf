/** Shortens code for a sentence. Names, strings and pairs of brackets are never cut in two. */

/** A `'` that opens no string, as in Rust's `&'a str`, is a token of its own. */
const TOKEN = /"(?:\\.|[^"\\])*"|`(?:\\.|[^`\\])*`|(?<![&<])'(?:\\.|[^'\\])*'(?!\w)|./gs;
const GAP = "…";

/** What lies between a pair of brackets. */
interface Inside {
  from: number;
  to: number;
}

function insidesOf(code: string): Inside[] {
  const opened: number[] = [];
  const insides: Inside[] = [];
  for (const { 0: token, index } of code.matchAll(TOKEN)) {
    if ("([{".includes(token)) opened.push(index + 1);
    const from = ")]}".includes(token) ? opened.pop() : undefined;
    if (from !== undefined) insides.push({ from, to: index });
  }
  return insides;
}

/** Empties brackets of these `kinds` until the code fits. Code that has none worth emptying stays long. */
export function abridged(code: string, longest: number, kinds = "([{"): string {
  const excess = code.length - longest;
  if (excess <= 0) return code;
  const saving = ({ from, to }: Inside): number => to - from - GAP.length;
  const insides = insidesOf(code)
    .filter((inside) => saving(inside) > 3 && kinds.includes(code.charAt(inside.from - 1)))
    .sort((one, other) => saving(one) - saving(other));
  const gone = insides.find((inside) => saving(inside) >= excess) ?? insides.at(-1);
  return gone ? abridged(code.slice(0, gone.from) + GAP + code.slice(gone.to), longest, kinds) : code;
}
