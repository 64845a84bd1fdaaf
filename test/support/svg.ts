const CELL = { width: 9, height: 19 };
const PADDING = 14;

/** The page's colours, then the terminal's own from red to cyan. */
export const SCHEMES = {
  dark: {
    back: "#16181d",
    text: "#d9dde5",
    ansi: [undefined, "#f47d85", "#8ccf7e", "#e5c07b", "#6cb0f5", "#cf8ef4", "#5cc9d4"],
  },
  light: {
    back: "#ffffff",
    text: "#1d1f23",
    ansi: [undefined, "#c23621", "#1e8a24", "#9a8400", "#2f4fd0", "#a62fb0", "#0e8494"],
  },
};

function colourOf(cell, { text, ansi }) {
  if (!cell.isFgPalette()) return text;
  const index = cell.getFgColor();
  const level = (step) => (step % 6 === 0 ? 0 : 55 + 40 * (step % 6));
  return ansi[index] ?? `rgb(${[36, 6, 1].map((unit) => level(Math.floor((index - 16) / unit)))})`;
}

/** Runs of cells that look alike, split at spaces so that no renderer can collapse them. */
function runsOf(line, scheme) {
  const runs = [];
  for (let column = 0; column < line.length; column++) {
    const cell = line.getCell(column);
    const [text, inverse, colour] = [cell.getChars() || " ", Boolean(cell.isInverse()), colourOf(cell, scheme)];
    const style = `fill="${inverse ? scheme.back : colour}"${cell.isBold() ? ' font-weight="bold"' : ""}${cell.isDim() ? ' opacity=".6"' : ""}`;
    const last = runs.at(-1);
    if (text === " " && !inverse) continue;
    if (last?.style === style && last.column + last.text.length === column) last.text += text;
    else runs.push({ column, text, style, back: inverse && colour });
  }
  return runs;
}

/** A terminal emulator's screen as a picture. */
export function svgOf({ cols, rows, buffer: { active } }, scheme = SCHEMES.dark) {
  const shapes = Array.from({ length: rows }, (_, row) =>
    runsOf(active.getLine(active.baseY + row), scheme).map(({ column, text, style, back }) => {
      const [x, y, width] = [PADDING + column * CELL.width, PADDING + row * CELL.height, text.length * CELL.width];
      const box = back ? `<rect x="${x}" y="${y}" width="${width}" height="${CELL.height}" fill="${back}"/>` : "";
      const escaped = text.replace(/[&<>]/g, (mark) => `&#${mark.charCodeAt(0)};`);
      return `${box}<text x="${x}" y="${y + 14}" textLength="${width}" ${style}>${escaped}</text>`;
    }),
  );
  const size = `width="${cols * CELL.width + 2 * PADDING}" height="${rows * CELL.height + 2 * PADDING}"`;
  return `<svg xmlns="http://www.w3.org/2000/svg" ${size} font-family="DejaVu Sans Mono,Menlo,Consolas,monospace" font-size="15">
<title>A screen of doesit</title>
<rect ${size} rx="8" fill="${scheme.back}"/>
${shapes.map((row) => row.join("")).join("\n")}
</svg>
`;
}
