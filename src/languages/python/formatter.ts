/** Ruff's formatter, kept off the spots where it would answer the question. */
import { readFileSync } from "node:fs";
import { format, initSync } from "@wasm-fmt/ruff_fmt/web";
import { packagePath } from "../../system/folders.ts";
import { replace, withReplacements } from "../rules/replacements.ts";
import { contains, matchesOf, type Parse, type SyntaxNode } from "../syntax.ts";

const WIDTH = 72;
/** Ruff would join `"a" "b"`, bracket `1,` and `-2 ** 2`, and take the brackets off `(1)`. */
const TELLING = `[(concatenated_string)
  (parenthesized_expression [(integer) (float) (string) (identifier) (list) (true) (false) (none)])
  (unary_operator argument: (binary_operator operator: "**"))
  (expression_list . (_) . "," .)] @it`;
/** The Canadian syllabics: letters one column wide, of which a name can be made. */
const FIRST_LETTER = 0x1401;
const STAND_IN = /[\u1401-\u1600]_*/g;

let isLoaded = false;

function ruff(code: string): string | undefined {
  if (!isLoaded) initSync(readFileSync(packagePath("dist", "ruff_fmt_bg.wasm")));
  isLoaded = true;
  try {
    return format(code, "main.py", { line_width: WIDTH, line_ending: "lf" });
  } catch (error) {
    // Ruff throws its complaint about the code as a string.
    if (typeof error === "string") return undefined;
    throw error;
  }
}

function tellingSpots(root: SyntaxNode): SyntaxNode[] {
  const spots = matchesOf(root, TELLING).flatMap(({ it }) => (it && !it.text.includes("\n") ? it : []));
  const isOutermost = (spot: SyntaxNode): boolean =>
    !spots.some((other) => other.id !== spot.id && contains(other, spot));
  return root.text.match(STAND_IN) ? [] : spots.filter(isOutermost);
}

/** A card has little height, so definitions are one blank line apart, not two. */
function withSingleGaps(code: string, parse: Parse): string {
  const strings = parse(code, (root) =>
    root.descendantsOfType("string").map((each) => [each.startIndex, each.endIndex]),
  );
  const isInString = (at: number): boolean => strings.some(([from = 0, to = 0]) => from < at && at < to);
  return code.replace(/\n{3,}/g, (gap, at) => (isInString(at) ? gap : "\n\n"));
}

/** Undefined if it does not parse. */
export function formatPython(code: string, parse: Parse): string | undefined {
  const { masked, texts } = parse(code, (root) => {
    const spots = root.hasError ? [] : tellingSpots(root);
    const standIns = spots.map((spot, index) =>
      replace(spot, String.fromCharCode(FIRST_LETTER + index).padEnd(spot.text.length, "_")),
    );
    return { masked: withReplacements(code, standIns) ?? code, texts: spots.map(({ text }) => text) };
  });
  const formatted = ruff(masked);
  if (formatted === undefined) return undefined;
  const restored = formatted.replace(STAND_IN, (name) => texts[name.charCodeAt(0) - FIRST_LETTER] ?? name);
  return withSingleGaps(restored, parse);
}
