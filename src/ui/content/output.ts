import { diffArrays } from "diff";
import type { Outcome } from "../../deck/schema.ts";
import { breakLine, expandTabs, gap, hang, type Line, type Style, span, widthOf, wrapLine } from "../layout/line.ts";
import type { Density } from "./code.ts";

const LABEL_WIDTH = 9;
const TOKEN = /[\p{L}\p{N}]+|\S/gu;

function labelled(label: string, lines: Line[]): Line[] {
  return hang([span(label.padEnd(LABEL_WIDTH), "dim")], lines);
}

/** Text with the tokens at these indexes marked. `joined` runs its lines together. */
function markedLines(text: string, marked: Set<number>, style: Style, width: number, joined: boolean): Line[] {
  if (!text.trim()) return [[span("(no output)", "dim")]];
  let index = 0;
  const lines = text
    .trimEnd()
    .split("\n")
    .map((line) => expandTabs(line).match(/[\p{L}\p{N}]+|\S|\s+/gu) ?? [])
    .map((parts) =>
      parts.map((part) => (part.trim() && marked.has(index++) ? span(part, style, "inverse") : span(part, "bold"))),
    );
  const runOn = lines.flatMap((line, row) => (row > 0 ? [span(" ↵ ", "dim"), ...line] : line));
  return (joined ? [runOn] : lines).flatMap((line) => breakLine(line, width - LABEL_WIDTH));
}

/** The indexes of the tokens that only one side has. */
function differences(typed: string, actual: string): { typed: Set<number>; actual: Set<number> } {
  const only = { typed: new Set<number>(), actual: new Set<number>() };
  let [inTyped, inActual] = [0, 0];
  const changes = diffArrays(typed.match(TOKEN) ?? [], actual.match(TOKEN) ?? [], { maxEditLength: 500 }) ?? [];
  for (const { added, removed, value } of changes) {
    for (const _ of value) {
      if (removed) only.typed.add(inTyped);
      if (added) only.actual.add(inActual);
      inTyped += added ? 0 : 1;
      inActual += removed ? 0 : 1;
    }
  }
  return only;
}

export interface OutputOptions {
  /** A typed output that is not the real one, to set against it. */
  guess?: string;
  /** The guess counts as right, so nothing in it is marked as wrong. */
  isNear?: boolean;
  /** Short of room, the lines of an output run together, and at the tightest a guess stands beside it. */
  density?: Density;
}

/** What the program printed and how it ended, with a diff against a guess. */
export function outputLines(outcome: Outcome, width: number, options: OutputOptions = {}): Line[] {
  const { guess, isNear, density = "roomy" } = options;
  const printed = "output" in outcome ? outcome.output : "";
  const only = outcome.type === "prints" && guess !== undefined ? differences(guess, printed) : undefined;
  const shown = (label: string, text: string, marked: Set<number> | undefined, style: Style): Line[] =>
    labelled(label, markedLines(text, marked ?? new Set(), style, width, density !== "roomy"));
  const typed = guess === undefined ? [] : shown("- Typed", guess, only?.typed, isNear ? "plain" : "wrong");
  const output =
    outcome.type === "prints" || printed ? shown(only ? "+ Output" : "Output", printed, only?.actual, "right") : [];
  const oneRow = [...typed.flat(), gap(4), ...output.flat()];
  const isOneRow = density === "tightest" && typed.length === 1 && output.length === 1 && widthOf(oneRow) <= width;
  return [...(isOneRow ? [oneRow] : [...typed, ...output]), ...crashLines(outcome, width)];
}

function crashLines(outcome: Outcome, width: number): Line[] {
  if (outcome.type !== "panics") return [];
  const lines = outcome.message
    .split("\n")
    .flatMap((line) => wrapLine([span(line.trim(), "wrong")], width - LABEL_WIDTH));
  return labelled(outcome.errorType ? "Error" : "Crash", lines);
}
