import type { Rules } from "../../rules.ts";
import { BEHAVIOURS } from "./behaviours.ts";
import { ERRORS } from "./errors.ts";
import { PERMISSIONS } from "./permissions.ts";
import { TWEAKS } from "./tweaks.ts";

export const GO_RULES: Rules = {
  errors: Object.values(ERRORS),
  permissions: Object.values(PERMISSIONS),
  behaviours: Object.values(BEHAVIOURS),
  tweaks: TWEAKS,
  plain: [
    // A result is assigned back to the argument.
    /^\t(\w+)(, \w+)* = (\1\.\w+\(|(?!append)\w+\(\1[,)])/m,
    // A number is written through a pointer.
    /^func \w+\((\w+) \*int\) \{\n\t\*\1 = \d+\n\}/m,
  ],
  myths: [
    /\b(slices?|maps?|arrays?|strings?|channels?) (are|is) (always )?passed by reference|\bpass\b.* or by reference\b/i,
    // Types are checked when the program is compiled.
    /\b(check\w*|know\w*)\b.*\btype\b.* until run.?time|\bunknown\b.* (at|during) compile.time|\bGo is (both )?a (static and )?dynamic/i,
    // At the top of a function, `:=` assigns to a parameter: the two are in one scope.
    /\bshadows?\b.*\bparameter\b|, (\w+) := \1\b.* creates a new variable \1\b/i,
    // It allocates only when the capacity runs out.
    /^`?append\S*( \w+\))? (always )?(creates|makes|allocates) a new (slice|array)\b(?!.*\b(if|when|only)\b)/i,
  ],
};
