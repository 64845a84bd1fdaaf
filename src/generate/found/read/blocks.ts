import type { Attributes, Example, Language, Reader } from "../../../languages/language.ts";
import type { Rejection } from "../left-out.ts";
import { evidentLanguage, isTranscript, isUnmarkedCode } from "./block-language.ts";
import { type Claim, claimOf } from "./claims.ts";
import type { Part, Section } from "./section.ts";
import { commentsOf } from "./source-file.ts";
import { type Span, spansOf } from "./spans.ts";

/** Code in a language that can be judged, with the part of the document that is about it. */
export interface Block {
  section: Section;
  part: Part;
  /** Its place among the section's parts. */
  index: number;
  language: Language;
  reader: Reader;
  attributes: Attributes;
  code: string;
  span: Span;
  /** Its comments, where they are prose. */
  comments: string[];
  claim: Claim;
}

export interface Blocks {
  blocks: Block[];
  rejected: Map<Part, Rejection>;
}

const LONGEST_LINES = 150;
const LONGEST_CHARACTERS = 8000;

/** Word processors curl the quotes around a string, but curly quotes inside a string are its own. */
function withStraightQuotes(code: string): string {
  const straight: Record<string, string> = { "“": '"', "”": '"', "‘": "'", "’": "'", "…": "...", "–": "-" };
  return code.replace(/"(?:[^"\\\n]|\\.)*"|`[^`]*`|'[^'\n]'|“[^“”\n]*”|[“”‘’…–]/g, (found) =>
    found.startsWith("“") && found.length > 1 ? `"${found.slice(1, -1)}"` : (straight[found] ?? found),
  );
}

/** A block that shows no sign of its own is in the language of the nearest that does. */
function languagesOf(parts: Part[]): (Language | undefined)[] {
  const evident = parts.map((part) => (part.type === "code" ? evidentLanguage(part) : undefined));
  let nearest = evident.find(Boolean);
  return parts.map((part, index) => {
    nearest = evident[index] ?? nearest;
    return evident[index] ?? (part.type === "code" && isUnmarkedCode(part) ? nearest : undefined);
  });
}

/** An example shares its block's span, but has a line of its own, and among several a claim of its own. */
function blockOfExample(
  block: Block,
  { code, row, output, crashes, failsToCompile = false, isPart }: Example,
  isAlone: boolean,
): Block {
  return {
    ...block,
    part: { ...block.part, line: block.part.line + row },
    attributes: crashes ? { ...block.attributes, expects: "panics" } : block.attributes,
    code,
    span: isPart ? { ...block.span, isAsked: false, isQuiz: false } : block.span,
    claim:
      isAlone && !isPart && !output && !failsToCompile
        ? block.claim
        : { failsToCompile, output: output?.replace(/\s+/g, " ").trim() || undefined },
  };
}

export async function blocksOf(section: Section): Promise<Blocks> {
  const languages = languagesOf(section.parts);
  const parts = section.parts.map(
    (part, index): Part =>
      part.type === "code" && !languages[index] && isTranscript(part) ? { ...part, type: "output" } : part,
  );
  const spans = spansOf({ ...section, parts });
  const blocks: Block[] = [];
  const written: Block[] = [];
  const rejected = new Map<Part, Rejection>();
  for (const [index, part] of section.parts.entries()) {
    const { type, text, labels = [] } = part;
    const [language, span] = [languages[index], spans.get(index)];
    if (type === "missing") rejected.set(part, { reason: "unreadable", detail: `it ${text}` });
    else if (type !== "code") continue;
    else if (!language || !span) rejected.set(part, { reason: "other-language", detail: labels[0] });
    else if (section.wanted?.includes(language.name) === false) {
      rejected.set(part, { reason: "other-language", detail: language.name });
    } else if (text.length > LONGEST_CHARACTERS || text.split("\n").length > LONGEST_LINES) {
      rejected.set(part, { reason: "too-long", detail: `${text.trimEnd().split("\n").length} lines` });
    } else {
      const reader = await language.openReader();
      const code = section.form === "source" ? text : withStraightQuotes(reader.withoutMarkup(text));
      const comments = commentsOf(code, reader).flatMap((each) => (each.type === "prose" ? each.text : []));
      const attributes = language.attributesOf(labels);
      const claim = claimOf(span, attributes, reader.scan(code).comments);
      const block = { section, part, index, language, reader, attributes, code, span, comments, claim };
      const earlier = written.flatMap((each) => (each.language === language ? each.code : []));
      const examples = reader.examplesIn?.(code, span.isAsked, earlier);
      blocks.push(...(examples?.map((example) => blockOfExample(block, example, examples.length === 1)) ?? [block]));
      written.push(block);
    }
  }
  return { blocks, rejected };
}

/** All that is said by a block: its title, its span and its comments. In a thread, every post is about the question. */
export function proseOf({ section, span, comments }: Block): string {
  const parts = section.form === "thread" ? section.parts : [...span.leadIn, ...span.after];
  const said = parts.flatMap(({ type, text }) => (type === "prose" || type === "output" ? text : []));
  return [section.title ?? "", ...said, ...comments].join("\n");
}
