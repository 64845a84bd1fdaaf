/** Sentences that are often said of Go, and are false. None is quoted on a card. */
export const MYTHS: RegExp[] = [
  /\b(slices?|maps?|arrays?|strings?|channels?) (are|is) (always )?passed by reference|\bpass\b.* or by reference\b/i,
  // Types are checked when the program is compiled.
  /\b(check\w*|know\w*)\b.*\btype\b.* until run.?time|\bunknown\b.* (at|during) compile.time|\bGo is (both )?a (static and )?dynamic/i,
  // At the top of a function, `:=` assigns to a parameter: the two are in one scope.
  /\bshadows?\b.*\bparameter\b|, (\w+) := \1\b.* creates a new variable \1\b/i,
  // It allocates only when the capacity runs out.
  /^`?append\S*( \w+\))? (always )?(creates|makes|allocates) a new (slice|array)\b(?!.*\b(if|when|only)\b)/i,
];
