import type { Card } from "../../deck/schema.ts";
import type { Judge } from "../../languages/judge.ts";
import { UserError } from "../../system/errors.ts";
import { count } from "../../text/count.ts";
import type { Tally } from "../tally.ts";
import { cardOf, LessonMistakes, mistakeAt } from "./cards.ts";
import { idOf, type Section } from "./read.ts";

function repeatedIds(sections: Section[]): Map<Section, string> {
  const firstUse = new Map<string, Section>();
  const repeats = new Map<Section, string>();
  for (const section of sections) {
    const id = idOf(section);
    const first = id ? firstUse.get(id) : undefined;
    if (first) {
      const problem = `the id "${id}" is also used at ${first.document.path}:${first.line}; change one of them`;
      repeats.set(section, mistakeAt(section, section.line, problem));
    } else if (id) firstUse.set(id, section);
  }
  return repeats;
}

/** The cards of all the lessons. If any has a mistake, throws an error that lists every one. */
export async function lessonCards(sections: Section[], judge: Judge, tally: Tally): Promise<Card[]> {
  const repeats = repeatedIds(sections);
  const results = await tally.map(sections, (section) =>
    cardOf(section, judge).catch((error) => {
      if (error instanceof LessonMistakes) return error;
      throw error;
    }),
  );
  const mistakes = sections.flatMap((section, index) => {
    const result = results[index];
    return [repeats.get(section) ?? [], result instanceof LessonMistakes ? result.mistakes : []].flat();
  });
  if (mistakes.length > 0) {
    const heading = `The lessons have ${count(mistakes.length, "mistake")}, so no deck was written.`;
    throw new UserError([heading, ...mistakes].join("\n"));
  }
  return results.filter((result): result is Card => !(result instanceof LessonMistakes));
}
