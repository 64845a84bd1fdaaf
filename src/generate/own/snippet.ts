/** Makes a card of a snippet that the user hands over. */
import { extname } from "node:path";
import type { CodeCard } from "../../deck/schema.ts";
import { ANY_LANGUAGE, LANGUAGES, languageCalled } from "../../languages/index.ts";
import type { Judge } from "../../languages/judge.ts";
import type { Language } from "../../languages/language.ts";
import { digest } from "../../system/digest.ts";
import { UserError } from "../../system/errors.ts";
import { LANGUAGE_WORDS } from "../../text/languages.ts";
import type { Document } from "../document.ts";
import { chosenCard } from "../found/chosen.ts";
import { isRejection, REASONS, type Reason, type Rejection } from "../found/left-out.ts";
import { evidentLanguage } from "../found/read/block-language.ts";
import { blocksOf } from "../found/read/blocks.ts";
import type { Part } from "../found/read/section.ts";
import { markdownBlocks } from "../markdown.ts";
import { projectHintFor } from "../project-hint.ts";

/** It comes from no document, so it has no source until it is in a lesson. */
export type OwnCard = Omit<CodeCard, "source">;

const REMEDIES: Partial<Record<Reason, string>> = {
  fragment: "Finish it. If the mistake is the point, give the whole program, with --why.",
  "undefined-name": "Declare them. If the error is the point, give the whole program, with --why.",
  unsupported: "For your own packages and their dependencies, add --project.",
  unknowable: "Use fixed values, in an order that the language settles.",
  endless: "Make it end soon, and print little.",
  untypeable: "Let it end by itself, and print plain text.",
  "too-long": "Cut it down to the lines that matter.",
};

/** The code, which may have been copied with its fence. */
function partOf({ path, file, text }: Document): Part {
  const extension = extname(file).slice(1).toLowerCase();
  if (languageCalled(extension)) return { type: "code", text, line: 1, labels: [extension] };
  const isMarkdown = /^(md|markdown)$/.test(extension) || /^\s*(```|~~~)/.test(text);
  const [fence, second] = isMarkdown ? markdownBlocks(text).filter(({ type }) => type === "code") : [];
  if (second)
    throw new UserError(`${path}: this holds several snippets. Add one at a time, or use \`doesit generate\`.`);
  const labels = fence?.info.toLowerCase().split(/[\s,]+/) ?? [];
  return { type: "code", text: fence?.text ?? text, line: 1, labels: labels.filter(Boolean) };
}

/** By its tag or looks, or else the one language in which it parses and prints, or is a transcript. */
async function languageOf(part: Part): Promise<Language | undefined> {
  const evident = evidentLanguage(part);
  if (evident) return evident;
  const fitting: Language[] = [];
  for (const language of Object.values(LANGUAGES)) {
    const reader = await language.openReader();
    const isProgram = language.printing.test(part.text) && reader.parses(part.text);
    if (isProgram || reader.examplesIn?.(part.text)) fitting.push(language);
  }
  const plainest = fitting.filter((language) => !fitting.some(({ name }) => name === language.extends));
  return plainest.length === 1 ? plainest[0] : undefined;
}

/** A wrong guess at the language shows as a snippet that does not parse, or as names that are missing. */
function refusal(path: string, { reason, detail }: Rejection, guessed: Language | undefined): UserError {
  const why = `${path}: this snippet makes no card: ${REASONS[reason]}${detail ? ` (${detail})` : ""}.`;
  const isInDoubt = guessed && (reason === "fragment" || reason === "undefined-name");
  const doubt = isInDoubt && `It was read as ${LANGUAGE_WORDS[guessed.name].title}; --language names another.`;
  return new UserError([why, REMEDIES[reason], doubt].filter(Boolean).join(" "));
}

/** The snippet completed and judged, with its twins. Throws a UserError if it has no answer that can be known. */
export async function snippetCard(
  document: Document,
  { language: named, why }: { language?: Language; why: string },
  judge: Judge,
): Promise<OwnCard> {
  const { path, file } = document;
  const written = partOf(document);
  if (!written.text.trim()) throw new UserError(`${path}: there is no snippet here, so nothing was added.`);
  const language = named ?? (await languageOf(written));
  if (!language) throw new UserError(`${path}: can't tell whether this is ${ANY_LANGUAGE}. Say which with --language.`);
  const guessed = named || written.labels?.length ? undefined : language;
  const hint = !judge.project && projectHintFor(path)({ language: language.name, code: written.text });
  if (hint) throw new UserError(`${path}: this snippet ${hint}`);
  // It is asked about as in a question, which lets it fail or panic and gives a lone function a call.
  const part = { ...written, labels: [language.name, ...(written.labels ?? [])], asked: true };
  const { blocks, rejected } = await blocksOf({ place: { path, file }, form: "thread", parts: [part] });
  const block = blocks.at(-1);
  if (!block) throw refusal(path, rejected.get(part) ?? { reason: "other-language" }, guessed);
  if (!block.reader.scan(block.code).bare.trim())
    throw new UserError(`${path}: this holds only comments, so nothing was added.`);
  const asked = { ...block, span: { ...block.span, isAsked: true }, claim: { failsToCompile: false } };
  const card = await chosenCard(asked, blocks.slice(0, -1).reverse(), judge, why !== "");
  if (isRejection(card)) throw refusal(path, card, guessed);
  const { source: _, variants, ...about } = card;
  return {
    ...about,
    id: `${block.language.name}-${digest(`${block.attributes.languageVersion ?? ""}${variants[0]?.code}`, 8)}`,
    explanation: why,
    variants: variants.map((variant) => ({
      ...variant,
      why: variant.why?.replaceAll("the document's program", "your program"),
      source: undefined,
      explanation: undefined,
    })),
  };
}
