import { inRanges } from "../inclusion.ts";
import { dedented, type Line } from "../source-lines.ts";
import type { Settings } from "./attributes.ts";

const TAG = /\b(tag|end)::([^\s[]{1,100})\[\](?=$|\s)/;

/** The part of a file that `include::` asks for. */
export function excerpt(all: Line[], { named }: Settings): Line[] | { problem: string } {
  const ranges = named.get("lines");
  const tags = named.get("tags") ?? named.get("tag");
  const lines = ranges ? inRanges(all, ranges, "..") : tags ? tagged(all, tags.split(/[;,]/)) : all;
  if ("problem" in lines) return lines;
  if (ranges && !lines.some(({ text }) => text)) return { problem: `has nothing on lines ${ranges}` };
  return named.has("indent") ? dedented(lines) : lines;
}

/** `*` stands for every tagged part, `**` for every line, and `!` leaves out. */
function tagged(lines: Line[], filters: string[]): Line[] | { problem: string } {
  const wanted = new Map(filters.map((filter) => [filter.trim().replace(/^!/, ""), !filter.trim().startsWith("!")]));
  const outside = wanted.get("**") ?? ![...wanted.values()].includes(true);
  const shown = [outside];
  const seen = new Set(["*", "**"]);
  const kept = lines.filter(({ text }) => {
    const [, edge, name = ""] = TAG.exec(text) ?? [];
    const around = shown.at(-1) ?? outside;
    if (edge === "tag") {
      seen.add(name);
      shown.push(wanted.get(name) ?? (shown.length > 1 && !around ? false : (wanted.get("*") ?? around)));
    } else if (edge && shown.length > 1) shown.pop();
    return !edge && around;
  });
  const absent = [...wanted].find(([name, isWanted]) => isWanted && !seen.has(name));
  return absent ? { problem: `has no tag "${absent[0]}"` } : kept;
}
