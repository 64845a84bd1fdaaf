import type { ListItem, Nodes, RootContent } from "mdast";
import { fromMarkdown } from "mdast-util-from-markdown";
import type { ChoiceCard, LanguageName } from "../../deck/schema.ts";
import { fenced } from "../../text/prose.ts";
import type { Document } from "../document.ts";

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

const FIELD = /^(?:[-*+] +)?([a-z]+): *(.*)$/i;
const FENCE_LANGUAGES: Record<string, LanguageName> = { go: "go", golang: "go", rust: "rust", rs: "rust" };

/** A lesson is Markdown in which some heading is followed by an `id:` field and a `kind:` or `tags:` field. */
export function isLesson({ file, text }: Document): boolean {
  if (/\.(html?|go|rs)$/i.test(file) || !/^(?:[-*+] +)?id:/im.test(text)) return false;
  return headedParts(text).some(([, first]) => {
    const names = first ? fieldsOf(first, text).map(([name]) => name) : [];
    return names.includes("id") && (names.includes("kind") || names.includes("tags"));
  });
}

function sourceOf({ position }: Nodes, text: string): string {
  return text.slice(position?.start.offset, position?.end.offset);
}

/** A node as card text: wrapped lines are joined, and code keeps its fence. */
function proseOf(node: Nodes, text: string): string {
  if (node.type === "code") return fenced(node.value, node.lang ?? "");
  if (node.type === "blockquote") return node.children.map((child) => proseOf(child, text)).join("\n\n");
  if (node.type === "list") return node.children.map((item) => proseOf(item, text)).join("\n");
  return sourceOf(node, text).replace(/\s*\n(?: *>)*\s*/g, " ");
}

function fieldsOf(node: RootContent, text: string): Section["fields"] {
  const matches = sourceOf(node, text)
    .split("\n")
    .map((line) => FIELD.exec(line.trim()));
  return matches.every(Boolean) ? matches.map((match) => [match?.[1]?.toLowerCase() ?? "", match?.[2] ?? ""]) : [];
}

function optionOf({ children }: ListItem, text: string): ChoiceCard["options"][number] | undefined {
  const [first, ...reasons] = children.map((child) => proseOf(child, text));
  const [, mark, option] = /^\[([ xX])\] +(.+)$/.exec(first ?? "") ?? [];
  const why = reasons.join(" ").replace(/^[-*+] +/, "");
  return option ? { text: option, correct: mark !== " ", why: why || undefined } : undefined;
}

/** The top-level nodes, cut before each heading. */
function headedParts(text: string): RootContent[][] {
  const parts: RootContent[][] = [];
  for (const node of fromMarkdown(text).children) {
    if (node.type === "heading") parts.push([]);
    parts.at(-1)?.push(node);
  }
  return parts;
}

function addNode(section: Section, node: RootContent): void {
  const { text } = section.document;
  const line = node.position?.start.line ?? section.line;
  const options = node.type === "list" ? node.children.map((item) => optionOf(item, text)) : [undefined];
  if (node.type === "code") {
    const [tag = "", ...attributes] = `${node.lang ?? ""} ${node.meta ?? ""}`.toLowerCase().split(/[\s,]+/);
    const language = Object.hasOwn(FENCE_LANGUAGES, tag) ? FENCE_LANGUAGES[tag] : undefined;
    const languageVersion = /(?:^| |edition|go)(1\.\d+|20\d\d)\b/.exec(attributes.join(" "))?.[1];
    if (language) section.programs.push({ language, languageVersion, code: `${node.value}\n`, line, why: [] });
    else section.strayFences.push(line);
  } else if (node.type === "blockquote" && section.question === undefined) section.question = proseOf(node, text);
  else if (options.every((option) => option !== undefined)) section.options.push(...options);
  else if (node.type !== "thematicBreak" && node.type !== "html") {
    (section.programs.at(-1)?.why ?? section.explanation).push(proseOf(node, text));
  }
}

/** The cards' sections, and the prose under a top heading that is not a card, which describes the deck. */
export function readLesson(document: Document): { description?: string; sections: Section[] } {
  const { text } = document;
  const sections: Section[] = [];
  let description: string | undefined;
  for (const [heading, ...nodes] of headedParts(text)) {
    if (heading?.type !== "heading") continue;
    const fields = nodes[0] ? fieldsOf(nodes[0], text) : [];
    const section: Section = {
      document,
      line: heading.position?.start.line ?? 1,
      title: heading.children.map((child) => sourceOf(child, text)).join(""),
      fields,
      explanation: [],
      programs: [],
      options: [],
      strayFences: [],
    };
    for (const node of nodes.slice(fields.length > 0 ? 1 : 0)) addNode(section, node);
    if (fields.length + section.programs.length + section.options.length > 0) sections.push(section);
    else if (heading.depth === 1) description ??= section.explanation[0];
  }
  return { description, sections };
}
