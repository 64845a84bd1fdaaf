import { extname } from "node:path";
import type { ChoiceCard, LanguageName } from "../../deck/schema.ts";
import { languageCalled } from "../../languages/index.ts";
import { fenced } from "../../text/prose.ts";
import type { Document } from "../document.ts";
import { type MarkdownBlock, markdownBlocks } from "../markdown.ts";
import { unquoted } from "./quoted.ts";

/** The tags of fences that hold text, character for character: a reason or an explanation, and a variant's passage. */
export const PROSE = "prose";
export const PASSAGE = "passage";
/** A fence with this label holds a JSON string. */
export const ESCAPED = "escaped";
/** A program with this label is neither completed nor formatted. */
export const AS_WRITTEN = "as-written";

export type Fields = [name: string, value: string][];

export interface LessonProgram {
  language: LanguageName;
  languageVersion?: string;
  code: string;
  line: number;
  isAsWritten: boolean;
  /** Its fence is ended only by the end of the file. */
  isUnclosed: boolean;
  /** Those that follow its fence. */
  fields: Fields;
  why: string[];
  passage: string[];
}

/** One card's section of a lesson, as written. */
export interface Section {
  document: Document;
  line: number;
  /** The line of the next heading, if there is one. */
  end?: number;
  title: string;
  fields: Fields;
  explanation: string[];
  programs: LessonProgram[];
  /** The block quote: a choice card's question, or a recall card's front. */
  question?: string;
  options: ChoiceCard["options"];
  /** Lines of fences in a language that can't be judged. */
  strayFences: number[];
  /** The line of a fence that was left open, and has taken in fields or another fence. */
  openFence?: number;
}

export interface Lesson {
  /** The prose under a top heading that is not a card. */
  description?: string;
  sections: Section[];
}

const FIELD = /^([a-z]+):(.*)$/i;
const CARD_FIELD = /^[-*+] +(id|source):/im;
export const VARIANT_FIELDS = ["source", "section", "passage"];

/** A block as card text: wrapped lines are joined, and code keeps its fence. */
export function proseOf({ type, text, info, marker, children }: MarkdownBlock): string {
  switch (type) {
    case "code":
      return fenced(text, info.trim().split(" ")[0]);
    case "quote":
      return children.map(proseOf).join("\n\n");
    case "list":
      return children.map(proseOf).join("\n");
    case "item":
      return [marker, ...children.map(proseOf)].join(" ");
    default:
      return text
        .split("\n")
        .map((line) => line.trim())
        .join(" ");
  }
}

/** Fields are a list, or a paragraph, of nothing but `name: value` lines. */
function fieldsOf(block: MarkdownBlock | undefined): Fields {
  const paragraphs = block?.type === "list" ? block.children.flatMap(({ children }) => children) : [block];
  const lines = paragraphs.flatMap((paragraph) => (paragraph?.type === "paragraph" ? paragraph.text.split("\n") : ""));
  const matches = lines.map((line) => FIELD.exec(line.trim()));
  if (!matches.every((match) => match !== null)) return [];
  return matches.map(([, name = "", value = ""]) => [name.toLowerCase(), value.trim()]);
}

function optionOf({ children }: MarkdownBlock): ChoiceCard["options"][number] | undefined {
  const [first, ...reasons] = children.map(proseOf);
  const [, mark, option] = /^\[([ xX])\] +(.+)$/.exec(first ?? "") ?? [];
  const why = reasons.join(" ").replace(/^[-*+] +/, "");
  return option ? { text: option, correct: mark !== " ", why: why || undefined } : undefined;
}

/** The top-level blocks, cut before each heading. */
function headedParts(text: string): MarkdownBlock[][] {
  const parts: MarkdownBlock[][] = [];
  for (const block of markdownBlocks(text)) {
    if (block.type === "heading") parts.push([]);
    parts.at(-1)?.push(block);
  }
  return parts;
}

/** A lesson is Markdown in which some heading is followed by an `id:` field and a `kind:` or `tags:` field. */
export function isLesson({ file, text }: Document): boolean {
  const isOtherFormat = /\.html?$/i.test(file) || languageCalled(extname(file).slice(1)) !== undefined;
  if (isOtherFormat || !/^(?:[-*+] +)?id:/im.test(text)) return false;
  return headedParts(text).some(([, first]) => {
    const names = fieldsOf(first).map(([name]) => name);
    return names.includes("id") && (names.includes("kind") || names.includes("tags"));
  });
}

export function idOf({ fields }: Section): string | undefined {
  return Object.fromEntries(fields).id;
}

function addFence(section: Section, block: MarkdownBlock): void {
  const { info, text: written, line, marker, isUnclosed } = block;
  const holdsFence = marker !== "" && written.split("\n").some((each) => each.startsWith(marker));
  if (holdsFence || (isUnclosed && CARD_FIELD.test(written))) section.openFence ??= line;
  const [tag = "", ...labels] = info
    .trim()
    .toLowerCase()
    .split(/[\s,]+/);
  const text = labels.includes(ESCAPED) ? unquoted(written) : written;
  const program = section.programs.at(-1);
  const texts = tag === PROSE ? (program?.why ?? section.explanation) : tag === PASSAGE ? program?.passage : undefined;
  const language = languageCalled(tag);
  if (texts) texts.push(text.replace(/\n$/, ""));
  else if (!language) section.strayFences.push(line);
  else {
    section.programs.push({
      language: language.name,
      languageVersion: language.attributesOf(labels).languageVersion,
      code: text,
      line,
      isAsWritten: labels.includes(AS_WRITTEN),
      isUnclosed,
      fields: [],
      why: [],
      passage: [],
    });
  }
}

/** Takes a block that belongs to the program before it, other than its reason. */
function addToProgram(section: Section, block: MarkdownBlock): boolean {
  const program = section.programs.at(-1);
  if (!program) return false;
  const fields = block.type === "list" ? fieldsOf(block) : [];
  if (fields.some(([name]) => VARIANT_FIELDS.includes(name)) && program.why.length === 0) {
    program.fields.push(...fields);
    return true;
  }
  // In a card of another kind, a quote is the question.
  const isCodeCard =
    program.fields.length > 0 || /^(compiles|prints)$/.test(Object.fromEntries(section.fields).kind ?? "");
  if (block.type !== "quote" || !isCodeCard) return false;
  program.passage.push(proseOf(block));
  return true;
}

function addBlock(section: Section, block: MarkdownBlock): void {
  const { type } = block;
  const options = type === "list" ? block.children.map(optionOf) : [undefined];
  if (addToProgram(section, block)) return;
  if (type === "code") addFence(section, block);
  else if (type === "quote" && section.question === undefined) section.question = proseOf(block);
  else if (options.every((option) => option !== undefined)) section.options.push(...options);
  else if (type !== "rule" && type !== "html") {
    (section.programs.at(-1)?.why ?? section.explanation).push(proseOf(block));
  }
}

export function readLesson(document: Document): Lesson {
  const lesson: Lesson = { sections: [] };
  const parts = headedParts(document.text);
  for (const [index, [heading, ...blocks]] of parts.entries()) {
    if (!heading) continue;
    const fields = fieldsOf(blocks[0]);
    const { line, text: title } = heading;
    const section: Section = {
      document,
      line,
      end: parts[index + 1]?.[0]?.line,
      title,
      fields,
      explanation: [],
      programs: [],
      options: [],
      strayFences: [],
    };
    for (const block of blocks.slice(fields.length > 0 ? 1 : 0)) addBlock(section, block);
    if (fields.length + section.programs.length + section.options.length > 0) lesson.sections.push(section);
    else if (/^[#=]$/.test(heading.marker)) lesson.description ??= section.explanation[0];
  }
  return lesson;
}

/** The first paragraph under a page's top heading. */
export function descriptionOf({ text }: Document): string | undefined {
  const paragraph = headedParts(text)[0]?.find(({ type }) => type === "paragraph");
  return paragraph && proseOf(paragraph);
}
