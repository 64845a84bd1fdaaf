/** Writes a card as a lesson that reads back as the same card. No answer is written: the compiler gives it again. */
import type { CodeCard, Source, Variant } from "../../deck/schema.ts";
import type { Judge } from "../../languages/judge.ts";
import { fenced, paragraphs } from "../../text/prose.ts";
import { markdownBlocks } from "../markdown.ts";
import { impliedPassage, programOf } from "./cards.ts";
import { headingText, isStorable, lineOf, quoted } from "./quoted.ts";
import { AS_WRITTEN, ESCAPED, PASSAGE, PROSE, proseOf } from "./read.ts";

/** What follows a variant's language on its fence. */
export type LabelsOf = (variant: Variant) => string[];

const WIDTH = 100;
const LINE = new RegExp(`(.{1,${WIDTH}}|[^ ]+)(?: |$)`, "g");

function fenceOf(text: string, labels: string[]): string {
  const isPlain = isStorable(text) && text.endsWith("\n");
  return isPlain ? fenced(text, labels.join(" ")) : fenced(quoted(text), [...labels, ESCAPED].join(" "));
}

function readsAs(text: string, markdown: string, type: "paragraph" | "quote"): boolean {
  try {
    const blocks = markdownBlocks(markdown);
    return blocks.every((block) => block.type === type) && blocks.map(proseOf).join("\n\n") === text;
  } catch {
    return false;
  }
}

/** Ordinary Markdown where that reads back the same, and else a fence that keeps every character. */
function textOf(text: string | undefined, tag: typeof PROSE | typeof PASSAGE): string | undefined {
  if (!text) return undefined;
  const wrapped = text.replace(/.+/g, (line) => line.replace(LINE, "$1\n").trimEnd());
  const isQuote = tag === PASSAGE;
  const forms = [wrapped, text].map((form) =>
    isQuote ? form.replace(/^(.?)/gm, (_, a) => (a ? `> ${a}` : ">")) : form,
  );
  const plain = isStorable(text) && forms.find((form) => readsAs(text, form, isQuote ? "quote" : "paragraph"));
  return plain || fenceOf(`${text}\n`, [tag]);
}

export function proseText(text: string | undefined): string | undefined {
  return textOf(text, PROSE);
}

function fieldList(fields: Record<string, string | undefined>): string {
  return Object.entries(fields)
    .flatMap(([name, value]) => (value === undefined ? [] : `- ${name}: ${value}`.trimEnd()))
    .join("\n");
}

function sourceFields(source: Source | undefined): Record<string, string | undefined> {
  if (!source) return {};
  const { file, line, title } = source;
  return { source: lineOf(`${file}:${line}`), section: title === undefined ? undefined : lineOf(title) };
}

function variantText(variant: Variant, cardExplanation: string, labelsOf: LabelsOf): string {
  const { language, code, source, why, explanation } = variant;
  const passage = explanation === undefined ? "card" : "none";
  const isImplied = Boolean(explanation) || passage === impliedPassage(variant, cardExplanation);
  return paragraphs(
    fenceOf(code, [language, ...labelsOf(variant)]),
    fieldList({ ...sourceFields(source), passage: isImplied ? undefined : passage }),
    proseText(why),
    textOf(explanation, PASSAGE),
  );
}

export function headingOf(level: 1 | 2, title: string | undefined): string {
  return `${"#".repeat(level)} ${headingText(title)}`;
}

/** A card with no source is one that comes from no document. */
export function sectionOf(card: Omit<CodeCard, "source"> & { source?: Source }, labelsOf: LabelsOf): string {
  const { id, kind, title, tags, level, link, exact, source, explanation, variants } = card;
  const own = sourceFields(source);
  const isImplied = fieldList(own) === fieldList(sourceFields(variants[0]?.source));
  const fields = { id, kind, tags: tags.join(", "), level: level?.toString(), link: link && lineOf(link) };
  return `${paragraphs(
    headingOf(2, title),
    fieldList({ ...fields, exact: exact?.toString(), ...(isImplied ? {} : own) }),
    proseText(explanation),
    ...variants.map((variant) => variantText(variant, explanation, labelsOf)),
  )}\n`;
}

/** A fence pins a version, or the layout, only where a lesson would otherwise get another. */
export async function labelsFor(cards: Pick<CodeCard, "variants">[], judge: Judge): Promise<LabelsOf> {
  const labelled = async (variant: Variant): Promise<[Variant, string[]]> => {
    const { language, languageVersion, code } = variant;
    const isNewest = (await judge.toolchain(language)).languageVersion === languageVersion;
    const isStandard = (await programOf({ language, languageVersion, code }, judge)).code === code;
    return [variant, [...(isNewest ? [] : [languageVersion]), ...(isStandard ? [] : [AS_WRITTEN])]];
  };
  const labels = new Map(await Promise.all(cards.flatMap(({ variants }) => variants.map(labelled))));
  return (variant) => labels.get(variant) ?? [];
}
