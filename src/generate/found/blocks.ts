import { LANGUAGES, languageCalled } from "../../languages/index.ts";
import type { Language } from "../../languages/language.ts";
import { versionIn } from "../markdown.ts";
import type { Part, Thread } from "../read/thread.ts";
import { best } from "../similarity.ts";
import type { Rejection } from "./omission.ts";

/** A thread's code in a language that can be judged. */
export interface Block {
  part: Part;
  /** Its place among the thread's parts. */
  index: number;
  language: Language;
  /** Only if the document pins one. */
  languageVersion?: string;
  code: string;
}

export interface Blocks {
  blocks: Block[];
  rejected: Map<Part, Rejection>;
}

/** Labels that say how a block behaves, or nothing at all, and leave its language open. */
const NEUTRAL_LABEL = /^(compile_fail|should_panic|no_run|ignore|editable|noplayground|edition\d+|e\d{4}|code)$/;
const FOREIGN =
  /^[ \t]*(#include|\$ \w|>>> |def \w+\(.*:$|(public|private|protected) \w|class \w|function\b|(int|void) \w+\(|(SELECT|select) .* (FROM|from)|fun \w|<\w+[ >]|\w+ +(::)?= .* \.$|import (\w+$|[\w.]+;|.* from ))|\bconsole\.log|\bSystem\.out|\bstd::cout|\) => \{/m;
/** rustc's view of the blamed lines, or a frame of Go's stack trace. */
const DIAGNOSTIC = /^[ \t]*\d* *\| |^[\w./*()]+\(\{?0x[0-9a-f]+|^(main\.|runtime\.[a-z])/;
const LONGEST_LINES = 150;
const LONGEST_CHARACTERS = 8000;

function markedLanguage({ text }: Part): Language | undefined {
  // The words of a comment can look like either language's keywords.
  const start = text
    .slice(0, LONGEST_CHARACTERS)
    .replace(/^(.{300}).+/gm, "$1")
    .replace(/\/\/ .*/g, "");
  const marksOf = ({ marks }: Language): number => marks.filter((mark) => mark.test(start)).length;
  const language = best(Object.values(LANGUAGES), marksOf);
  return language && marksOf(language) > (FOREIGN.test(start) ? 2 : 0) ? language : undefined;
}

function labelOf({ labels = [] }: Part): string | undefined {
  return labels.find((label) => !NEUTRAL_LABEL.test(label));
}

function evidentLanguage(part: Part): Language | undefined {
  const label = labelOf(part);
  if (label) return languageCalled(label);
  if (DIAGNOSTIC.test(part.text)) return undefined;
  return part.labels?.some((each) => /_|^edition/.test(each)) ? LANGUAGES.rust : markedLanguage(part);
}

/** Word processors curl the quotes around a string, but curly quotes inside a string are its own. */
function withStraightQuotes(code: string): string {
  const straight: Record<string, string> = { "“": '"', "”": '"', "‘": "'", "’": "'", "…": "...", "–": "-" };
  return code.replace(/"(?:[^"\\\n]|\\.)*"|`[^`]*`|'[^'\n]'|“[^“”\n]*”|[“”‘’…–]/g, (found) =>
    found.startsWith("“") && found.length > 1 ? `"${found.slice(1, -1)}"` : (straight[found] ?? found),
  );
}

/** The thread's code, block by block. One that shows no sign of its own is in the language of the nearest that does. */
export function blocksOf({ parts }: Thread): Blocks {
  const blocks: Block[] = [];
  const rejected = new Map<Part, Rejection>();
  const evident = parts.map((part) => (part.type === "code" ? evidentLanguage(part) : undefined));
  let nearest = evident.find(Boolean);
  for (const [index, part] of parts.entries()) {
    if (part.type !== "code") continue;
    nearest = evident[index] ?? nearest;
    const start = part.text.slice(0, LONGEST_CHARACTERS);
    const isUnmarked =
      !labelOf(part) && !FOREIGN.test(start) && !DIAGNOSTIC.test(start) && /\w[ \t]?(\.?\(|:?= )/.test(start);
    const language = evident[index] ?? (isUnmarked ? nearest : undefined);
    if (!language) rejected.set(part, { reason: "other-language", detail: labelOf(part) });
    else if (start !== part.text || start.split("\n").length > LONGEST_LINES)
      rejected.set(part, { reason: "too-long" });
    else {
      const code = withStraightQuotes(language.withoutMarkup(part.text));
      blocks.push({ part, index, language, languageVersion: versionIn(part.labels ?? []), code });
    }
  }
  return { blocks, rejected };
}

/** The thread with nothing said where the code before and after is in another language, as where two threads ran together. */
export function withProseOn(language: Language, thread: Thread, blocks: Block[]): Thread {
  const parts = thread.parts.map((part, index) => {
    const around = [blocks.findLast((block) => block.index < index), blocks.find((block) => block.index > index)];
    const isOurs = around.some((block) => block?.language === language);
    return part.type === "prose" && !isOurs ? { ...part, text: "" } : part;
  });
  return { ...thread, parts };
}
