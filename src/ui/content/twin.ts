import { describeOutcome, versionLabel } from "../../deck/outcome.ts";
import type { CodeQuestion } from "../../study/question.ts";
import { type Line, stack } from "../layout/line.ts";
import { paneWidths, sideBySide } from "../layout/panes.ts";
import { canFold, type Density } from "./code.ts";
import { asDiff, type Comparison, inPanes } from "./comparison.ts";
import { reasonLines } from "./reveal.ts";

/** What one of two twins does, with its language version if that is not the other's. */
export function twinClause({ variant }: CodeQuestion, other: CodeQuestion): string {
  const under = variant.languageVersion === other.variant.languageVersion ? "" : ` under ${versionLabel(variant)}`;
  return describeOutcome(variant.outcome, variant.language) + under;
}

/** The twin's program as a diff against the one that was asked, then how it comes out. */
export function twinAsDiff(asked: CodeQuestion, twin: CodeQuestion, width: number, density?: Density): Comparison {
  const { lines, firstChange } = asDiff(asked.variant, twin.variant, { width, density, fold: canFold(asked.card) });
  return { lines: stack(lines, reasonLines(twin.variant, width, { density })), firstChange };
}

/** The two programs side by side, each above how it comes out. */
export function twinInPanes(asked: CodeQuestion, twin: CodeQuestion, width: number, density?: Density): Comparison {
  const [left, right] = paneWidths(width);
  const { lines, firstChange } = inPanes(asked.variant, twin.variant, { width, density, fold: canFold(asked.card) });
  const reasons: Line[] = sideBySide(reasonLines(asked.variant, left), reasonLines(twin.variant, right), left);
  return { lines: stack(lines, reasons), firstChange };
}
