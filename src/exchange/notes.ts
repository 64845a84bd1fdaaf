import { firstHolders, type Holder } from "../deck/note-numbers.ts";
import { keepingPlaces } from "../deck/option-order.ts";
import { describeOutcome, errorsOf, versionLabel } from "../deck/outcome.ts";
import type { Card, ChoiceCard, CodeCard, Deck, Variant } from "../deck/schema.ts";
import { variantIdOf } from "../deck/variant-id.ts";
import { digest } from "../system/digest.ts";
import { LANGUAGE_WORDS } from "../text/languages.ts";
import { fenced, paragraphs } from "../text/prose.ts";
import type { Sides } from "./incoming.ts";

/** What is exported: one question and its answer, as prose. */
export interface Note extends Sides {
  guid: string;
  /** The deck's name in Anki. */
  deck: string;
  tags: string[];
}

function questionOf(kind: CodeCard["kind"], { language }: Variant): string {
  const { compiling, crash, namesErrors } = LANGUAGE_WORDS[language];
  if (kind === "compiles") return compiling.question;
  return `What does this print? Or does it ${crash.verb}${namesErrors ? " (which error?)" : ""}, or ${compiling.verb}?`;
}

function sortedBy<T>(items: T[], key: (item: T) => string): T[] {
  return items.toSorted((a, b) => Number(key(a) > key(b)) - Number(key(a) < key(b)));
}

function outcomeProse({ outcome, code, language }: Variant): string {
  const { compiling } = LANGUAGE_WORDS[language];
  switch (outcome.type) {
    case "compiles":
      return `It ${compiling.passes}.`;
    case "prints":
      return outcome.output ? paragraphs("It prints:", fenced(outcome.output)) : "It prints nothing.";
    case "panics": {
      const before = outcome.output && paragraphs("Before that, it prints:", fenced(outcome.output));
      return paragraphs(`It ${describeOutcome(outcome, language)}:`, fenced(outcome.message), before);
    }
    case "compile-error": {
      const lines = code.split("\n");
      const messages = [...errorsOf(outcome), ...(outcome.labels ?? [])].map(({ line, message }) =>
        fenced(`line ${line}: ${lines[line - 1]?.trim() ?? ""}\n${message}`),
      );
      return paragraphs(`It ${compiling.fails}:`, ...messages);
    }
  }
}

/** The front has only the signatures, since a doc comment may give the answer away. */
function declarationSides({ declarations = [], language }: Variant): Partial<Sides> {
  if (declarations.length === 0) return {};
  const signatures = declarations.map(({ signature }) => signature).join("\n");
  return {
    front: paragraphs("From the project:", fenced(signatures, language)),
    back: paragraphs(...declarations.map(({ signature, doc }) => doc && paragraphs(fenced(signature, language), doc))),
  };
}

function variantSides(kind: CodeCard["kind"], variant: Variant): Sides {
  const { language, code, why, older } = variant;
  const formerly =
    older && `Under ${versionLabel({ language, ...older })}, it ${describeOutcome(older.outcome, language)}.`;
  const declared = declarationSides(variant);
  return {
    front: paragraphs(`${versionLabel(variant)}: ${questionOf(kind, variant)}`, fenced(code, language), declared.front),
    back: paragraphs(outcomeProse(variant), why, declared.back, formerly),
  };
}

/** Authors tend to write the right option first, so the options are put in the order of their digests. */
function choiceSides({ id, question, options }: ChoiceCard): Sides {
  const mixed = sortedBy(options, ({ text }) => digest(`${id}\n${text}`));
  const lettered = keepingPlaces(options, mixed).map((option, index) => {
    const letter = String.fromCharCode(65 + index);
    return { ...option, letter, label: `${letter}.${option.text.includes("\n") ? "\n" : " "}${option.text}` };
  });
  const right = lettered.filter(({ correct }) => correct).flatMap(({ label, why }) => [label, why]);
  const wrong = lettered.map(({ correct, letter, why }) => (correct || !why ? undefined : `Not ${letter}: ${why}`));
  return {
    front: paragraphs(question, lettered.map(({ label }) => label).join("\n")),
    back: paragraphs(...right, ...wrong),
  };
}

/** The sides of each of a card's notes, with the number by which Anki knows it. */
function sidesOf(card: Card, holders: Holder[]): (Sides & Pick<Variant, "explanation"> & { number: number })[] {
  switch (card.kind) {
    case "recall":
      return [{ ...card, number: 0 }];
    case "choice":
      return [{ ...choiceSides(card), number: 0 }];
    default:
      return card.variants.map((variant, index) => ({
        ...variantSides(card.kind, variant),
        explanation: variant.explanation,
        number: holders.map(({ id }) => id).indexOf(variantIdOf(card, index)),
      }));
  }
}

function notesOfCard(deck: string, card: Card, holders: Holder[] = firstHolders(card)): Note[] {
  const notes = sidesOf(card, holders).map(({ front, back, number, explanation = card.explanation }) => ({
    guid: `doesit-${digest(JSON.stringify([deck, card.id, number]), 16)}`,
    deck: `doesit::${deck}`,
    front,
    back: paragraphs(back, card.title && `Topic: ${card.title}`, explanation, card.link),
    tags: card.tags.map((tag) => tag.replace(/\s+/g, "_")),
  }));
  return sortedBy(notes, ({ guid }) => guid);
}

/** A note per variant, dealt out in rounds so that Anki does not introduce near twins one after another. */
export function notesOf({ name, cards }: Deck, holders?: Map<string, Holder[]>): Note[] {
  return cards
    .flatMap((card) => notesOfCard(name, card, holders?.get(card.id)).map((note, round) => ({ note, round })))
    .sort((a, b) => a.round - b.round)
    .map(({ note }) => note);
}
