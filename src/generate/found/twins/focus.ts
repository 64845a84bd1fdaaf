/**
 * A book's example shows several things at once, and a twin explains only one. So a program that nobody asked about is
 * cut down to what bears on its twin, and loses the words that it prints beside its values.
 */
import { diffArrays } from "diff";
import { faultsOf } from "../../../languages/language.ts";
import { withReplacements } from "../../../languages/rules/replacements.ts";
import { type Piece, piecesOf, type Sketch } from "../../../languages/sketch.ts";
import { isRejection, type Rejection } from "../left-out.ts";
import { lengthOf } from "../programs/fairness.ts";
import { errorCodes, type Found, prints, type Result } from "../programs/found.ts";
import { type Breadth, sliceOf } from "../programs/slices.ts";
import type { Trial } from "../programs/trial.ts";
import { type Family, familyOf, hasTwinBy, isOfOutput, mayHaveTwins, type Twin } from "./index.ts";

/** A program of no more lines than this is taken in at a glance. */
const GLANCE = 8;

/** Someone chose each line of it, and what they wrote of it may speak of any. */
function isFixedText({ block, stated }: Found): boolean {
  return block.span.isAsked || block.span.isQuiz || block.section.form !== "page" || stated !== undefined;
}

/** The program in another form, if that ends in the same way. */
function inPlaceOf(base: Found, result: Result | Rejection): Found | undefined {
  if (isRejection(result) || errorCodes(result) !== errorCodes(base)) return undefined;
  const ends = [result, base].map(({ diagnosis: { type } }) => (type === "compiles" ? "prints" : type));
  return ends[0] === ends[1] && result.rule === base.rule ? { ...base, unaskable: undefined, ...result } : undefined;
}

async function withoutLabels(base: Found, trial: Trial): Promise<Found> {
  const { code } = base.program;
  const { reader, language } = base.block;
  const labels = reader.parse(code, (root) => language.labelsIn?.(root) ?? []);
  const plain = labels.length > 0 && withReplacements(code, labels);
  return (plain && inPlaceOf(base, await trial.ofCode(plain))) || base;
}

/** The text of each line that has a part in a program's errors. */
function linesAtFault({ program, diagnosis }: Result): string[] {
  const lines = program.code.split("\n");
  const spots = faultsOf(diagnosis).flatMap((fault) => [fault, ...(fault.labels ?? [])]);
  return spots.map(({ line }) => lines[line - 1]?.trim() ?? "").filter((text) => /\w/.test(text));
}

/** The pieces of a program that its twin changes, or that either's error is about. */
function seedsOf(sketch: Sketch, base: Found, twin: Found): Piece[] {
  const own = piecesOf(sketch);
  const changes = diffArrays(own, piecesOf(base.block.reader.sketch(twin.program.code)), {
    comparator: (a, b): boolean => a.text.trim() === b.text.trim(),
  });
  const changed = changes.flatMap(({ added, removed, value }) => (added || removed ? value : []));
  // A piece that only the twin has bears on those that it names.
  const named = changed.some((piece) => own.includes(piece)) ? [] : changed.flatMap(({ uses }) => uses);
  const blamed = [...linesAtFault(base), ...linesAtFault(twin)];
  return own.filter(
    (piece) =>
      changed.includes(piece) ||
      piece.declares.some((name) => named.includes(name)) ||
      piece.text.split("\n").some((line) => blamed.includes(line.trim())),
  );
}

/** The shortest cut of a program that still has a twin by the same rule, and still shows what it did. */
async function cutDown(base: Found, twin: Twin, trial: Trial): Promise<Found> {
  const { block } = base;
  const sketch = block.reader.sketch(base.program.code);
  const seeds = seedsOf(sketch, base, twin.found);
  let shortest = base;
  let size = piecesOf(sketch).length;
  for (const breadth of ["sharers", "users", "needed"] satisfies Breadth[]) {
    // With no print left, a twin has no other output.
    if (breadth === "needed" && twin.expects === "other-output") break;
    const slice = sliceOf(sketch, seeds, breadth);
    if (piecesOf(slice).length === size) continue;
    const cut = inPlaceOf(base, await trial.ofSketch(slice));
    const isMute =
      cut && isOfOutput(twin.expects) && prints(base.program.code, block) && !prints(cut.program.code, block);
    if (!cut || isMute || !(await hasTwinBy(twin, cut, trial))) break;
    shortest = cut;
    size = piecesOf(slice).length;
    if (lengthOf(cut.program.code, block) <= GLANCE) break;
  }
  return shortest;
}

/** A program's family, with the program as the learner should see it. */
export async function focusedFamilyOf(found: Found, trial: Trial): Promise<Family> {
  if (isFixedText(found) || !mayHaveTwins({ ...found, unaskable: undefined })) return familyOf(found, trial);
  const family = await familyOf(await withoutLabels(found, trial), trial);
  const { base, twins } = family;
  const [first] = twins;
  if (!first || lengthOf(base.program.code, base.block) <= GLANCE) return family;
  const cut = await cutDown(base, first, trial);
  return cut === base ? family : familyOf(cut, trial);
}
