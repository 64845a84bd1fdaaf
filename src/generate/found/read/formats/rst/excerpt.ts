import { inRanges } from "../inclusion.ts";
import { dedented, type Line, linesOf } from "../source-lines.ts";

export type Options = ReadonlyMap<string, string>;
type Excerpt = Line[] | { problem: string };

/** The part of a file that `literalinclude` asks for. Its markers stand for whole lines. */
export function literalExcerpt(text: string, options: Options, line: number): Excerpt {
  const unread = ["pyobject", "diff"].find((name) => options.has(name));
  if (unread) return { problem: `is cut by :${unread}:, an option that is not supported` };
  let lines = linesOf(text, line);
  for (const name of ["start-after", "start-at", "end-before", "end-at"]) {
    const marker = options.get(name);
    if (!marker) continue;
    const at = lines.findIndex((each) => each.text.includes(marker));
    if (at < 0) return { problem: `has no "${marker}"` };
    const cut = name === "start-after" || name === "end-at" ? at + 1 : at;
    lines = name.startsWith("start") ? lines.slice(cut) : lines.slice(0, cut);
  }
  const ranges = options.get("lines");
  if (ranges) lines = inRanges(lines, ranges, "-");
  if (!lines.some((each) => each.text))
    return { problem: ranges ? `has nothing on lines ${ranges}` : "has nothing to show" };
  if (options.has("dedent")) lines = dedented(lines, Number(options.get("dedent")) || undefined);
  const added = (name: string): Line[] => (options.has(name) ? linesOf(options.get(name) ?? "", line) : []);
  return [...added("prepend"), ...lines, ...added("append")];
}

/** The part of a file that `include` asks for. It counts lines from 0, and cuts at the marker itself. */
export function textExcerpt(whole: string, options: Options, line: number): Excerpt {
  const [from, to] = ["start-line", "end-line"].map((name) => Number(options.get(name)) || undefined);
  let text = whole.split("\n").slice(from, to).join("\n");
  for (const name of ["start-after", "end-before"]) {
    const marker = options.get(name);
    if (!marker) continue;
    const at = text.indexOf(marker);
    if (at < 0) return { problem: `has no "${marker}"` };
    text = name === "start-after" ? text.slice(at + marker.length) : text.slice(0, at);
  }
  return linesOf(text, line);
}
