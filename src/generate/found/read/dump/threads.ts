/** Reads plain text, such as a dump of a Q&A site, where prose touches code. */
import { depthChange } from "../../../../languages/scan.ts";
import type { Part, Stretch } from "../section.ts";
import { codeOf, isCode, isSentence, opensCode, startsAFile } from "./code-lines.ts";

const FURNITURE = /^(Related|Resources|Categories)$/;
/** Dumps end their first title with the site's tag. */
const SITE_TAG = / - [a-z][\w.#+-]*$/;
const ANNOUNCES_OUTPUT = /\b(outputs?|prints?|results?|got|gives)\b.{0,120}: ?$|^(outputs?|prints|results?)$/i;

const LONGEST_PARAGRAPH = 3000;

interface Line {
  text: string;
  number: number;
}

/** How many lines from `start` are one block of code. */
function codeLength(lines: Line[], start: number): number {
  let depth = 0;
  let closer: string | undefined;
  let end = start;
  for (let index = start; index < lines.length; index++) {
    const text = lines[index]?.text.trim() ?? "";
    if (!text) continue;
    const continued = /[,.+|&=]$/.test(codeOf(lines[end - 1]?.text ?? "")) || text.startsWith(".");
    const isInside = index > start && (depth > 0 || continued);
    // Prose ends a block whose brackets were never closed, but not one that has a stray remark inside.
    const breaksOff = isSentence(text) && !text.startsWith("#") && !/^[})]/.test(lines[index + 1]?.text.trim() ?? "");
    if (closer) closer = text.includes(closer) ? undefined : closer;
    else if (isInside ? breaksOff : !isCode(text)) break;
    else if (index > start && lines[index - 1]?.text.trim() === "}" && startsAFile(text)) break;
    else {
      const code = codeOf(text);
      closer = code.includes("/*") ? "*/" : code.includes("`") ? "`" : undefined;
      depth = Math.max(0, depth + depthChange(code));
      end = index + 1;
      continue;
    }
    if (!closer) depth = Math.max(0, depth + depthChange(codeOf(text.replace(/^.*?(`|\*\/)/, ""))));
    end = index + 1;
  }
  return end - start;
}

function isPasted(text: string, last: Part | undefined): boolean {
  const isAnnounced =
    last?.type === "output" || (last?.type === "prose" && ANNOUNCES_OUTPUT.test(last.text.slice(-140)));
  const isWording = /^[A-Z][a-z']* .*[a-z)][.:?]$|^[A-Z][a-z ]*[:?]$/.test(text) || text.split(" ").length > 9;
  const isLink = /https?:|playground/i.test(text);
  return isAnnounced && !isWording && !isLink && !opensCode(text) && !text.includes(":=");
}

function partsOf(lines: Line[]): Part[] {
  const parts: Part[] = [];
  for (let index = 0; index < lines.length; ) {
    const { text: raw = "", number: line = 0 } = lines[index] ?? {};
    const text = raw.trim();
    const last = lines[index - 1]?.text.trim() || parts.at(-1)?.type === "prose" ? parts.at(-1) : undefined;
    const pasted = text !== "" && isPasted(text.slice(0, 400), last);
    const length = text && !pasted ? codeLength(lines, index) : 0;
    const code = lines.slice(index, index + length).map((each) => each.text);
    if (length > 0) parts.push({ type: "code", text: code.join("\n"), line });
    else if (pasted && last?.type === "output") last.text += `\n${text}`;
    else if (
      !pasted &&
      last?.type === "prose" &&
      last.text.length < LONGEST_PARAGRAPH &&
      isWrapped(lines[index - 1]?.text ?? "", text)
    )
      last.text += ` ${text}`;
    else if (text) parts.push({ type: pasted ? "output" : "prose", text, line });
    index += length || 1;
  }
  return parts;
}

/** A line that was broken in the middle of a sentence. */
function isWrapped(before: string, text: string): boolean {
  const goesOn =
    (/^(?!\w+ := )[a-z]/.test(text) && !opensCode(text)) ||
    /(\. [A-Z][a-z]?|\b(the|an?|of|and|its))$/.test(before.trimEnd());
  return before.length > 30 && before.length < 100 && /[\w,]$/.test(before.trimEnd()) && goesOn;
}

/** The runs of lines between blank ones. */
function groupsOf(lines: Line[]): Line[][] {
  const groups: Line[][] = [[]];
  for (const line of lines) {
    if (line.text.trim()) groups.at(-1)?.push(line);
    else if (groups.at(-1)?.length) groups.push([]);
  }
  return groups.filter((group) => group.length > 0);
}

function titleOf(text: string): string {
  return text
    .trim()
    .replace(SITE_TAG, "")
    .replace(/ \[(duplicate|closed)\]$/, "");
}

/** In a dump with titles, a blank line parts the first thread's posts, and after "Related" it parts titles from threads. */
function titledDump(groups: Line[][]): Stretch[] {
  const stretches: Stretch[] = [];
  let isRelated = false;
  for (const [index, group] of groups.entries()) {
    const text = group.length === 1 ? (group[0]?.text.trim() ?? "") : "";
    const current = stretches.at(-1);
    const mayBeTitle = isRelated ? current?.parts.length !== 0 : index === 0 || SITE_TAG.test(text);
    if (FURNITURE.test(text)) isRelated = true;
    else if (text && text.length < 200 && (mayBeTitle || !current)) {
      stretches.push({ title: titleOf(text), parts: [] });
      isRelated &&= !SITE_TAG.test(text);
    } else {
      const asked = isRelated ? undefined : current?.parts.length === 0;
      for (const [order, part] of partsOf(group).entries())
        current?.parts.push({ ...part, asked, opensPost: order === 0 });
    }
  }
  return stretches;
}

/** Other text is cut at "Related", and at a short line that stands alone like a heading. */
function untitled(lines: Line[]): Stretch[] {
  const runs: { title?: string; lines: Line[] }[] = [{ lines: [] }];
  for (const [index, line] of lines.entries()) {
    const text = line.text.trim();
    const isAlone = !lines[index - 1]?.text.trim() && lines[index + 1]?.text.trim() === "";
    const isHeading = isAlone && /^\p{Lu}.{8,90}[\p{L}?]$/u.test(text) && (index === 0 || !text.endsWith("?"));
    if (FURNITURE.test(text)) runs.push({ lines: [] });
    else if (isHeading && !isCode(text)) runs.push({ title: titleOf(text), lines: [] });
    else runs.at(-1)?.lines.push(line);
  }
  return runs.map((run) => ({ title: run.title, parts: partsOf(run.lines) }));
}

export function readDump(text: string): Stretch[] {
  const lines = text.split("\n").map((each, index) => ({ text: each, number: index + 1 }));
  const groups = groupsOf(lines);
  const isLone = (group: Line[], pattern: RegExp): boolean =>
    group.length === 1 && pattern.test(group[0]?.text.trim() ?? "");
  const [first = []] = groups;
  const isTitled = isLone(first, SITE_TAG) || (isLone(first, /./) && groups.some((group) => isLone(group, FURNITURE)));
  return isTitled ? titledDump(groups) : untitled(lines);
}
