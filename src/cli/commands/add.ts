import { basename, join } from "node:path";
import { keepNoteNumbers } from "../../deck/exported-notes.ts";
import { writeDeck } from "../../deck/file.ts";
import { describeOutcome } from "../../deck/outcome.ts";
import type { Card, Deck } from "../../deck/schema.ts";
import { writtenAt } from "../../deck/source.ts";
import { type Destination, destinationOf } from "../../generate/destination.ts";
import { type Document, readDocument, withOrdinarySpaces } from "../../generate/document.ts";
import { recordProject } from "../../generate/drafts/project.ts";
import { idOf, type Section } from "../../generate/lessons/read.ts";
import { Unfinished } from "../../generate/lessons/unfinished.ts";
import { deckWith, ownCards, ownLessons, ownSections, type Placed, placeOwn } from "../../generate/own/lessons.ts";
import { ownProject, refuseOtherProject, withOtherAnswers } from "../../generate/own/project.ts";
import { type OwnCard, snippetCard } from "../../generate/own/snippet.ts";
import { rememberProject } from "../../generate/project-link.ts";
import { STDIN } from "../../generate/walk.ts";
import { languageNamed } from "../../languages/index.ts";
import type { Judge } from "../../languages/judge.ts";
import type { Language } from "../../languages/language.ts";
import { dateOf, today } from "../../system/days.ts";
import { isUserError, UserError } from "../../system/errors.ts";
import { userFolders } from "../../system/folders.ts";
import { count } from "../../text/count.ts";
import { LANGUAGE_WORDS } from "../../text/languages.ts";
import { unlistedCardLines } from "../../ui/content/draft.ts";
import { editText } from "../../ui/terminal/editor.ts";
import { outputWidth, sayLines } from "../display.ts";
import { withJudge } from "../judging.ts";
import { say, sayJson, warn } from "../output.ts";
import { withProgressBar } from "../progress-bar.ts";

interface Options {
  why?: string;
  deck?: string;
  language?: string;
  project?: string;
  encoding?: string;
  trust?: boolean;
  json?: boolean;
}

interface Installed {
  deck: Deck;
  path: string;
}

function deckNamed(name: string): Destination {
  try {
    return destinationOf(userFolders().home, [], { name });
  } catch (error) {
    throw isUserError(error) ? new UserError(error.message.replace("--name", "--deck"), error.exitCode) : error;
  }
}

async function readSnippet(file: string, encoding: string | undefined): Promise<Document> {
  const document = await readDocument(file === "-" ? STDIN : { path: file, file: basename(file) }, encoding);
  if ("reason" in document) throw new UserError(`${document.path}: can't read this: ${document.reason}.`);
  const { path, guessedEncoding: guess } = document;
  if (guess) warn(`${path}: this is not valid Unicode, so it was read as ${guess}. To choose, add --encoding.`);
  return document;
}

/** What is typed is kept until it has become a card. Emptying it gives up. */
function typeSnippet(unfinished: Unfinished, language: Language | undefined): Document {
  const text = editText(unfinished.read() ?? "", language ? LANGUAGE_WORDS[language.name].fileName : "snippet");
  if (!text.trim()) {
    unfinished.discard();
    throw new UserError("The snippet is empty, so nothing was added.");
  }
  unfinished.keep(text);
  return { path: unfinished.path, file: "snippet", text: withOrdinarySpaces(text) };
}

/** The deck is read again at the last moment, so that a card added meanwhile in another terminal stays. */
async function install(name: string, cards: Card[], judge: Judge): Promise<Installed> {
  const { home } = userFolders();
  const languages = cards.flatMap(({ variants }) => variants.map(({ language }) => language));
  const toolchains = await judge.toolchainNames(languages);
  const destination = deckNamed(name);
  const deck = deckWith(destination, cards, toolchains, judge);
  if (destination.previous) keepNoteNumbers(home, name, destination.previous, deck);
  writeDeck(destination.path, deck);
  rememberProject(home, destination.path, judge.project);
  return { deck, path: destination.path };
}

/** The answer is said again at the end, since twins may have pushed it off the screen. */
function tell({ deck: { name, cards }, path }: Installed, placed: Placed, own: OwnCard, json?: boolean): void {
  const card = cards.find(({ id }) => id === placed.id);
  if (!card) throw new UserError(`${placed.path}: this lesson is saved, but makes no card until it is mended.`);
  if (json) {
    sayJson({ deck: name, path, lesson: placed.path, added: placed.isNew, cards: cards.length, card });
    return;
  }
  const answer = own.variants.slice(0, 1).map(({ outcome, language }) => describeOutcome(outcome, language));
  const twins = card.variants.length > 1 ? ` It has ${count(card.variants.length - 1, "twin")}.` : "";
  const what = placed.isNew ? `Added to "${name}"` : `It is already in "${name}"`;
  sayLines(unlistedCardLines(card, outputWidth()), "auto");
  say(`\nYour program ${answer}.${twins}\nIts lesson is ${placed.path}`);
  say(`${what}, which has ${count(cards.length, "card")}. Next: doesit study ${name}`);
}

export async function run(file: string | undefined, options: Options): Promise<void> {
  const { home, cache } = userFolders();
  const { deck = "mine", why = "" } = options;
  const language = options.language === undefined ? undefined : languageNamed(options.language);
  const folder = ownLessons(home, deckNamed(deck).name);
  const { project, isNew, isLost } = ownProject(home, folder, options.project, warn);
  const unfinished = file === undefined && process.stdin.isTTY ? new Unfinished(folder, "snippet") : undefined;
  const snippet = unfinished ? typeSnippet(unfinished, language) : await readSnippet(file ?? "-", options.encoding);
  await withJudge({ trust: options.trust, cache, project }, async (judge) => {
    const judged = (sections: Section[]): ReturnType<typeof ownCards> =>
      withProgressBar("Judging", (show) => ownCards(sections, judge, show));
    const earlier = deckNamed(deck).previous?.cards ?? [];
    const checkedCard = async (): Promise<OwnCard> => {
      const sections = isNew ? ownSections(folder) : [];
      if (sections.length > 0) refuseOtherProject(deck, earlier, sections, (await judged(sections)).cards);
      return snippetCard(snippet, { language, why: why.trim() }, judge);
    };
    const card = await checkedCard().catch((error) => {
      if (unfinished) warn("What you typed is kept: `doesit add` opens it again.");
      throw error;
    });
    const placed = await placeOwn(folder, card, dateOf(today(Date.now(), 0)), judge);
    unfinished?.discard();
    recordProject(home, folder, project);
    // Judged without their project, the other lessons would fail on its names.
    const { cards, mistakes } = await judged(ownSections(folder).filter((each) => !isLost || idOf(each) === placed.id));
    const changed = withOtherAnswers(earlier, cards).map(({ source }) => {
      const { file, line } = writtenAt(source);
      return `${join(folder, file)}:${line}`;
    });
    try {
      tell(await install(deck, cards, judge), placed, card, options.json);
    } finally {
      if (changed.length > 0)
        warn(["These programs now have another answer, so see that their reasons still hold:", ...changed].join("\n"));
      if (mistakes.length > 0)
        warn(["These lessons have mistakes, so their cards stay as they were:", ...mistakes].join("\n"));
    }
  });
}
