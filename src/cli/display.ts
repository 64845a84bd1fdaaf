import type { Settings } from "../progress/settings.ts";
import { type Line, textOf } from "../ui/layout/line.ts";
import { paint, paletteFor } from "../ui/layout/paint.ts";

/** Whether there is a terminal to draw screens on. */
export function hasScreen({ plain }: { plain?: boolean }): boolean {
  return !plain && Boolean(process.stdin.isTTY && process.stdout.isTTY) && process.env.TERM !== "dumb";
}

export function outputWidth(): number {
  return Math.max(58, Math.min(100, (process.stdout.columns || 80) - 1));
}

/** Prints lines, in colour if they go to a terminal. */
export function sayLines(lines: Line[], theme: Settings["theme"] | undefined): void {
  const styled = theme && process.stdout.isTTY && process.env.TERM !== "dumb";
  const texts = lines.map((line) => (styled ? paint(line, paletteFor(theme)) : textOf(line).trimEnd()));
  process.stdout.write(`${texts.join("\n")}\n`);
}
