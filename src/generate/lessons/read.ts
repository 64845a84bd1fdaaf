import { extname } from "node:path";
import type { ChoiceCard, LanguageName } from "../../deck/schema.ts";
import { languageCalled } from "../../languages/index.ts";
import { fenced } from "../../text/prose.ts";
import type { Document } from "../document.ts";
import { type MarkdownBlock, markdownBlocks } from "../markdown.ts";

export interface LessonProgram {
  language: LanguageName;
  languageVersion?: string;
  code: string;
  line: number;
  why: string[];
}

/** One card's section of a lesson, as written. */
export interface Section {
  document: Document;
  line: number;
  title: string;
  fields: [name: string, value: string][];
  explanation: string[];
  programs: LessonProgram[];
  /** The block quote: a choice card's question, or a recall card's front. */
  question?: string;
  options: ChoiceCard["options"];
  /** Lines of fences in a language that can't be judged. */
  strayFences: number[];
}

export interface Lesson {
  /** The prose under a top heading that is not a card. */
  description?: string;
  sections: Section[];
}

const FIELD = /^([a-z]+):(.*)$/i;

/** A block as card text: wrapped lines are joined, and code keeps its fence. */
function proseOf({ type, text, info, marker, children }: MarkdownBlock): string {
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
function fieldsOf(block: MarkdownBlock | undefined): Section["fields"] {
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

function addBlock(section: Section, block: MarkdownBlock): void {
  const { type, line } = block;
  const options = type === "list" ? block.children.map(optionOf) : [undefined];
  if (type === "code") {
    const [tag = "", ...attributes] = block.info
      .trim()
      .toLowerCase()
      .split(/[\s,]+/);
    const language = languageCalled(tag)?.name;
    const languageVersion = languageCalled(tag)?.attributesOf(attributes).languageVersion;
    if (language) section.programs.push({ language, languageVersion, code: block.text, line, why: [] });
    else section.strayFences.push(line);
  } else if (type === "quote" && section.question === undefined) section.question = proseOf(block);
  else if (options.every((option) => option !== undefined)) section.options.push(...options);
  else if (type !== "rule" && type !== "html") {
    (section.programs.at(-1)?.why ?? section.explanation).push(proseOf(block));
  }
}

export function readLesson(document: Document): Lesson {
  const lesson: Lesson = { sections: [] };
  for (const [heading, ...blocks] of headedParts(document.text)) {
    if (!heading) continue;
    const fields = fieldsOf(blocks[0]);
    const { line, text: title } = heading;
    const section: Section = {
      document,
      line,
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
