import { diffArrays } from "diff";
import type { Outcome } from "../../deck/schema.ts";
import { breakLine, expandTabs, hang, type Line, type Style, span, wrapLine } from "../layout/line.ts";

const LABEL_WIDTH = 9;
const TOKEN = /[\p{L}\p{N}]+|\S/gu;

function labelled(label: string, lines: Line[]): Line[] {
  return hang([span(label.padEnd(LABEL_WIDTH), "dim")], lines);
}

/** Text with the tokens at these indexes marked. */
function markedLines(text: string, marked: Set<number>, style: Style, width: number): Line[] {
  if (!text.trim()) return [[span("(no output)", "dim")]];
  let index = 0;
  return text
    .trimEnd()
    .split("\n")
    .map((line) => expandTabs(line).match(/[\p{L}\p{N}]+|\S|\s+/gu) ?? [])
    .map((parts) =>
      parts.map((part) => (part.trim() && marked.has(index++) ? span(part, style, "inverse") : span(part, "bold"))),
    )
    .flatMap((line) => breakLine(line, width - LABEL_WIDTH));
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

/** What the program printed and how it ended, with a diff against a wrong guess. */
export function outputLines(outcome: Outcome, width: number, wrongGuess?: string): Line[] {
  const printed = "output" in outcome ? outcome.output : "";
  const only = outcome.type === "prints" && wrongGuess !== undefined ? differences(wrongGuess, printed) : undefined;
  const none = new Set<number>();
  const crash = outcome.type === "panics" ? outcome.message.split("\n") : [];
  return [
    ...(wrongGuess === undefined
      ? []
      : labelled("- Typed", markedLines(wrongGuess, only?.typed ?? none, "wrong", width))),
    ...(outcome.type === "prints" || printed
      ? labelled(only ? "+ Output" : "Output", markedLines(printed, only?.actual ?? none, "right", width))
      : []),
    ...labelled(
      "Crash",
      crash.flatMap((line) => wrapLine([span(line.trim(), "wrong")], width - LABEL_WIDTH)),
    ),
  ];
}
