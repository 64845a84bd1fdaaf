/** A walk through a folder's drafts. Each decision and edit is on disk at once, so it can be left at any point. */
import { join } from "node:path";
import type { Card } from "../../deck/schema.ts";
import type { Judge } from "../../languages/judge.ts";
import { digest } from "../../system/digest.ts";
import { reasonFor, UserError } from "../../system/errors.ts";
import { withDeclarations } from "../declarations.ts";
import { cardOf, LessonMistakes } from "../lessons/cards.ts";
import { isClosed, LessonFile, lessonsIn, sectionsIn } from "../lessons/file.ts";
import { idOf, type Section } from "../lessons/read.ts";
import { Unfinished } from "../lessons/unfinished.ts";
import type { Place } from "../walk.ts";
import { changeLedger, type Decision, type FoundCard, readLedger } from "./ledger.ts";
import { placeDrafts, removeDraft } from "./place.ts";

/** A draft or a near miss. */
export interface Item {
  id: string;
  /** Missing for a draft whose id was changed, or whose ledger was lost. */
  found?: FoundCard;
  /** The lesson that it was last seen in. */
  place?: Place;
  decision?: Decision;
}

export interface Judged {
  card?: Card;
  mistakes: string[];
}

export interface Standing {
  kept: number;
  dropped: number;
  waiting: number;
  nearMisses: number;
}

/** The drafts in the order of their lessons, then those that were dropped, then the near misses. */
function itemsIn(folder: string): Item[] {
  const ledger = readLedger(folder);
  const found = new Map(ledger.found.map((each) => [each.card.id, each]));
  const decisions = new Map(ledger.decisions.map((each) => [each.id, each]));
  const lessons = lessonsIn(folder);
  const items = new Map<string, Item>();
  for (const { place, sections } of lessons) {
    for (const section of sections) {
      const id = idOf(section) ?? "";
      const isDraft = found.has(id) || section.programs.some(({ fields }) => fields.length > 0);
      // A card that is in a lesson is not dropped, whatever was once decided.
      const decision = decisions.get(id)?.keep ? decisions.get(id) : undefined;
      if (id && isDraft) items.set(id, { id, found: found.get(id), place, decision });
    }
  }
  for (const { id, removed } of ledger.decisions) {
    if (!items.has(id)) items.set(id, { id, found: found.get(id), decision: { id, keep: false, removed } });
  }
  const written = new Set(
    lessons.flatMap(({ sections }) => sections.flatMap(({ programs }) => programs.map(({ code }) => code))),
  );
  for (const [id, each] of found) {
    if (items.has(id) || written.has(each.card.variants[0]?.code ?? "")) continue;
    items.set(id, { id, found: each, decision: each.leftOut ? undefined : { id, keep: false } });
  }
  return [...items.values()];
}

export function isNearMiss({ found, place }: Item): boolean {
  return found?.leftOut !== undefined && !place;
}

export function standingIn(folder: string): Standing {
  const items = itemsIn(folder);
  const open = items.filter(({ decision }) => !decision);
  const nearMisses = open.filter(isNearMiss).length;
  return {
    kept: items.filter(({ decision }) => decision?.keep).length,
    dropped: items.filter(({ decision }) => decision?.keep === false).length,
    waiting: open.length - nearMisses,
    nearMisses,
  };
}

export class Curation {
  readonly items: Item[];

  /** With `all`, it also goes through what has been decided. */
  constructor(
    private readonly folder: string,
    private readonly judge: Judge,
    all: boolean,
  ) {
    this.items = itemsIn(folder).filter(({ decision }) => all || !decision);
  }

  /** The card as it was drafted, if it has not been edited. It can be shown before the compiler has answered. */
  asDrafted(item: Item): Card | undefined {
    return this.textOf(item) === item.found?.lesson ? item.found.card : undefined;
  }

  /** Undefined for a card that is in no lesson. */
  whereIs(item: Item): string | undefined {
    const at = this.locate(item);
    return at && `${at.file.place.path}:${at.section.line}`;
  }

  async judged(item: Item): Promise<Judged> {
    const place = { path: item.id, file: item.id };
    const section = this.locate(item)?.section ?? sectionsIn(this.textOf(item), place)[0];
    try {
      if (!section) return { mistakes: ["This card is gone."] };
      return { card: await withDeclarations(await cardOf(section, this.judge), this.judge), mistakes: [] };
    } catch (error) {
      if (error instanceof LessonMistakes) return { mistakes: error.mistakes };
      throw error;
    }
  }

  /** Takes a near miss in, or a dropped card back. */
  keep(item: Item): void {
    if (!this.locate(item)) this.put(item, this.textOf(item));
    item.decision = this.record({ id: item.id, keep: true });
  }

  /** The card's text goes into the ledger before it leaves the lesson. */
  drop(item: Item): void {
    const at = this.locate(item);
    if (at && !isClosed(at.file.textOf(at.section))) {
      throw new UserError(
        `${this.whereIs(item)}: this card leaves a fence open, so its end is unclear. Close it first.`,
      );
    }
    const text = this.textOf(item);
    const decision = this.record({ id: item.id, keep: false, removed: text === item.found?.lesson ? undefined : text });
    if (at) removeDraft(at.file, at.section, this.documentOf(item));
    item.place = undefined;
    item.decision = decision;
  }

  /** Lends the card's text to an editor. An edit that can't go into the lesson is kept for the next try. */
  edit(item: Item, editor: (text: string) => string): void {
    const unfinished = new Unfinished(this.folder, digest(item.id, 8));
    const before = this.textOf(item);
    const text = editor(unfinished.read() ?? before);
    if (text.trim() && text !== before) {
      unfinished.keep(text);
      try {
        this.save(item, before, text);
      } catch (error) {
        throw new UserError(
          `${reasonFor(error)} Your edit is kept in ${unfinished.path}, and opens when you edit again.`,
        );
      }
    }
    unfinished.discard();
  }

  private save(item: Item, before: string, text: string): void {
    const [first] = sectionsIn(text, { path: join(this.folder, item.id), file: item.id });
    const id = first && idOf(first);
    if (!id) throw new UserError(`A card needs a heading, and "- id: ${item.id}" under it.`);
    if (!isClosed(text)) throw new UserError("A fence or a comment is left open; close it.");
    if (id !== item.id && lessonsIn(this.folder).some((file) => file.section(id))) {
      throw new UserError(`Another card has the id "${id}".`);
    }
    if (this.textOf(item) !== before) throw new UserError("The lesson changed this card while you were editing it.");
    const at = this.locate(item);
    if (at) at.file.replace(at.section, text);
    else this.put(item, text);
    item.id = id;
    if (!at || item.decision?.id !== id) item.decision = undefined;
  }

  private documentOf({ found }: Item): string {
    return found?.card.source.file ?? "drafts";
  }

  private put(item: Item, text: string): void {
    const [path = ""] = placeDrafts(this.folder, [{ document: this.documentOf(item), text }]);
    item.place = { path, file: path };
  }

  private record(decision: Decision): Decision {
    changeLedger(this.folder, ({ decisions }) => ({
      decisions: [...decisions.filter(({ id }) => id !== decision.id), decision],
    }));
    return decision;
  }

  private textOf(item: Item): string {
    const at = this.locate(item);
    return at ? at.file.textOf(at.section) : (item.decision?.removed ?? item.found?.lesson ?? "");
  }

  /** The lessons may be open in an editor too, so nothing of them is remembered but where to look first. */
  private locate(item: Item): { file: LessonFile; section: Section } | undefined {
    const last = item.place && LessonFile.open(item.place);
    const file = last?.section(item.id) ? last : lessonsIn(this.folder).find((each) => each.section(item.id));
    const section = file?.section(item.id);
    item.place = file?.place;
    return file && section && { file, section };
  }
}
