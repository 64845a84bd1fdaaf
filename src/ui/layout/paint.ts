import type { Settings } from "../../progress/settings.ts";
import type { Line, Style } from "./line.ts";

/** The terminal's graphic rendition codes for each style. */
export type Palette = Partial<Record<Style, string>>;

const MONO: Palette = { bold: "1", dim: "2", italic: "3", underline: "4", inverse: "7", comment: "2" };

function colours(...codes: string[]): Palette {
  const [accent, right, wrong, keyword, type, string, number] = codes;
  return { ...MONO, accent, right, wrong, keyword, type, string, number };
}

const indexed = (...numbers: number[]): string[] => numbers.map((number) => `38;5;${number}`);

const PALETTES: Record<Settings["theme"], Palette> = {
  // The terminal's own colours, less yellow, blue, white and black, each of which fades on some background.
  auto: colours("36", "32", "31", "35", "36", "32", "32"),
  dark: colours(...indexed(80, 114, 210, 176, 117, 150, 215)),
  light: colours(...indexed(25, 28, 160, 90, 24, 22, 130)),
  mono: MONO,
};

export function paletteFor(theme: Settings["theme"], env = process.env): Palette {
  return env.NO_COLOR ? MONO : PALETTES[theme];
}

/** Ink tracks styles by their own closing codes. */
const CLOSERS: Record<string, string> = { 1: "22", 2: "22", 3: "23", 4: "24", 7: "27" };

export function paint(line: Line, palette: Palette): string {
  return line
    .map(({ text, styles }) =>
      styles.reduce((inner, style) => {
        const code = palette[style];
        return code && inner ? `\x1b[${code}m${inner}\x1b[${CLOSERS[code] ?? "39"}m` : inner;
      }, text),
    )
    .join("");
}
