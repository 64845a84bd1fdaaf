/** A deck of the user's own cards has one project. They outlive it, and must never take their answers from another. */
import { answerOf } from "../../deck/outcome.ts";
import type { Card } from "../../deck/schema.ts";
import type { ProjectPlace } from "../../languages/project.ts";
import { namedProject } from "../../languages/project-place.ts";
import { isUserError, UserError } from "../../system/errors.ts";
import { count } from "../../text/count.ts";
import { ledgerPath, readLedger } from "../drafts/ledger.ts";
import { idOf, type Section } from "../lessons/read.ts";
import { pathToProject, recordedProject } from "../project-link.ts";

export interface OwnProject {
  project?: ProjectPlace;
  /** It is not the one that the lessons were judged with. */
  isNew?: boolean;
  /** The lessons have one, but it is not to be had. */
  isLost?: boolean;
}

export function ownProject(
  home: string,
  folder: string,
  named: string | undefined,
  warn: (message: string) => void,
): OwnProject {
  const [file, recorded, project] = [ledgerPath(folder), readLedger(folder).project?.path, namedProject(named)];
  if (project) return { project, isNew: pathToProject(file, project) !== recorded };
  if (recorded === undefined) return {};
  try {
    return { project: recordedProject(home, file, recorded) };
  } catch (error) {
    if (!isUserError(error)) throw error;
    warn(`${error.message} Till then snippets are judged without it, and earlier cards stay as they are.`);
    return { isLost: true };
  }
}

/** The cards in which a program that has not been edited has another answer than it had. */
export function withOtherAnswers(earlier: Card[], cards: Card[]): Card[] {
  const before = new Map(earlier.map((card) => [card.id, card]));
  return cards.filter(({ id, kind, variants }) => {
    const was = before.get(id);
    return variants.some(({ code, outcome }) =>
      was?.variants.some(
        (old) => was.kind === kind && old.code === code && answerOf(old.outcome) !== answerOf(outcome),
      ),
    );
  });
}

/** `cards` are what `sections` give with a new project. One that has only moved, or a second checkout, passes. */
export function refuseOtherProject(deck: string, earlier: Card[], sections: Section[], cards: Card[]): void {
  const [written, judged] = [new Set(sections.map(idOf)), new Set(cards.map(({ id }) => id))];
  const broken = earlier.filter(
    ({ id, variants }) => written.has(id) && !judged.has(id) && variants.some(({ declarations }) => declarations),
  );
  const spoiled = broken.length + withOtherAnswers(earlier, cards).length;
  if (spoiled === 0) return;
  throw new UserError(
    `A deck has one project, and with this one the answer would change for ${count(spoiled, "card")} of "${deck}". Nothing was added. Give this project a deck of its own with --deck.`,
  );
}
