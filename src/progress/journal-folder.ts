/** Reads the folder of journals while other terminals rename and fold them, and other programs copy over them. */
import { statSync } from "node:fs";
import { join } from "node:path";
import { UserError } from "../system/errors.ts";
import { namesIn } from "../system/files.ts";
import { type Journal, journalBytes, parseJournal } from "./journal.ts";
import { SUFFIX } from "./journal-names.ts";
import type { Positions } from "./state.ts";

const MOST_ATTEMPTS = 200;

export interface Survey {
  /** Of every journal. */
  sizes: Positions;
  /** Those that were asked for. */
  journals: Journal[];
}

function journalsIn(folder: string): string[] {
  return namesIn(folder).filter((name) => name.endsWith(SUFFIX) && !name.startsWith("."));
}

/** Gives the name of a file that went while it was being looked at, if one did. */
function attempt(folder: string, pick: (sizes: Positions) => string[], read: Map<string, Journal>): Survey | string {
  const sizes: Positions = {};
  for (const name of journalsIn(folder)) {
    const size = statSync(`${folder}/${name}`, { throwIfNoEntry: false })?.size;
    if (size === undefined) return name;
    sizes[name] = size;
  }
  const journals: Journal[] = [];
  for (const name of pick(sizes)) {
    let journal = read.get(name);
    if (!journal || journal.size !== sizes[name]) {
      const bytes = journalBytes(folder, name);
      if (!bytes) return name;
      journal = parseJournal(folder, name, bytes);
      read.set(name, journal);
    }
    // What was read is what counts: a copy may have been writing over the file.
    sizes[name] = journal.size;
    journals.push(journal);
  }
  return { sizes, journals };
}

/** Measures every journal and reads those that `pick` chooses. A file that goes has a successor, so it looks again. */
export function survey(folder: string, pick: (sizes: Positions) => string[], known: Journal[] = []): Survey {
  const read = new Map(known.map((journal) => [journal.name, journal]));
  for (let attempts = 1; ; attempts++) {
    const result = attempt(folder, pick, read);
    if (typeof result !== "string") return result;
    if (attempts === MOST_ATTEMPTS) {
      throw new UserError(`${join(folder, result)}: can't read this journal: no such file. Mend that and try again.`);
    }
  }
}

/** Reads every journal. A long listing can miss a file that is being renamed, so a second one confirms it. */
export function surveyAll(folder: string, known: Journal[] = []): Survey {
  const first = survey(folder, Object.keys, known);
  return journalsIn(folder).every((name) => name in first.sizes) ? first : survey(folder, Object.keys, first.journals);
}
