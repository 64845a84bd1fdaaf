/** The fewest insertions, deletions, changes and swaps of neighbours that turn one word into the other. */
function editsBetween(a: string, b: string): number {
  const rows = [Array.from({ length: b.length + 1 }, (_, column) => column)];
  const at = (row: number, column: number): number => rows[row]?.[column] ?? Number.POSITIVE_INFINITY;
  for (let row = 1; row <= a.length; row++) {
    const edits = [row];
    rows.push(edits);
    for (let column = 1; column <= b.length; column++) {
      const changed = at(row - 1, column - 1) + Number(a[row - 1] !== b[column - 1]);
      const isSwap = a[row - 1] === b[column - 2] && a[row - 2] === b[column - 1];
      const swapped = isSwap ? at(row - 2, column - 2) + 1 : changed;
      edits.push(Math.min(changed, swapped, at(row - 1, column) + 1, at(row, column - 1) + 1));
    }
  }
  return at(a.length, b.length);
}

const MOST_SUGGESTED = 3;

/** ` Did you mean "study"?`, to follow a sentence. Empty unless a name is a slip away, begins like the word, or shortens to it. */
export function didYouMean(word: string, names: string[]): string {
  const typed = word.toLowerCase();
  const allowed = typed.length < 6 ? 1 : 2;
  const distances = names.map((name) => {
    const known = name.toLowerCase();
    const edits = Math.abs(known.length - typed.length) > allowed ? Number.NaN : editsBetween(typed, known);
    if (edits <= allowed) return edits;
    const isStart = typed.length > 1 && known.length > 1 && (known.startsWith(typed) || typed.startsWith(known));
    if (isStart || known.split("-").includes(typed)) return allowed + 1;
    const isInitials = typed.length === 2 && known[0] === typed[0] && known.includes(typed.slice(1), 1);
    return isInitials ? allowed + 2 : Number.POSITIVE_INFINITY;
  });
  const least = distances.reduce((a, b) => Math.min(a, b), Number.MAX_VALUE);
  const nearest = names.filter((_, index) => distances[index] === least).slice(0, MOST_SUGGESTED);
  return nearest.length > 0 ? ` Did you mean ${nearest.map((name) => `"${name}"`).join(" or ")}?` : "";
}
