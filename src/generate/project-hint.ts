/** Without `--project`, a program that imports the code around its document makes no card, and its author is told why. */
import { existsSync, realpathSync } from "node:fs";
import { dirname, relative } from "node:path";
import { LANGUAGES } from "../languages/index.ts";
import type { Program } from "../languages/language.ts";
import { foldersAround } from "../languages/project-files.ts";
import { languagesOf } from "../languages/project-place.ts";
import { UserError } from "../system/errors.ts";
import { groupBy } from "../system/group.ts";
import { count } from "../text/count.ts";
import type { Omission } from "./found/left-out.ts";
import { evidentLanguage } from "./found/read/block-language.ts";
import type { Section } from "./found/read/section.ts";
import type { Yield } from "./found/steps.ts";
import type { Section as Lesson } from "./lessons/read.ts";

export type Hint = (program: Pick<Program, "language" | "code">) => string | undefined;

/** For the programs of a document: a clause that follows "this program", if one needs a project around it or around us. */
export function projectHintFor(path: string): Hint {
  const starts = [dirname(path), "."].filter((folder) => existsSync(folder));
  const around = new Set(starts.flatMap((folder) => foldersAround(realpathSync(folder))));
  const projects = [...around].flatMap((root) => languagesOf(root).map(({ name }) => ({ root, name })));
  return ({ language, code }) => {
    for (const { root } of projects.filter(({ name }) => name === language)) {
      const imported = LANGUAGES[language].projects?.importOf?.(code, root);
      const folder = relative(".", root) || ".";
      if (imported) return `imports ${imported}, which belongs to your project; add --project ${folder}`;
    }
    return undefined;
  };
}

/** Throws if a lesson has such a program. */
export function refuseLessonsOnProject(sections: Lesson[]): void {
  const asked = sections.filter(({ question }) => !question);
  const mistakes = [...groupBy(asked, ({ document }) => document.path)].flatMap(([path, own]) => {
    const hintOf = projectHintFor(path);
    return own
      .flatMap(({ programs }) => programs)
      .flatMap((program) => {
        const hint = hintOf(program);
        return hint ? `${path}:${program.line}: this program ${hint}` : [];
      });
  });
  if (mistakes.length === 0) return;
  const heading = `The lessons have ${count(mistakes.length, "mistake")}, so no deck was written.`;
  throw new UserError([heading, ...mistakes].join("\n"));
}

/** What a section gives, with the hint as the reason for each such block, and with no card of its failure to compile. */
export function withProjectHints(section: Section, made: Yield): Yield {
  const hintOf = projectHintFor(made.path);
  const hinted = section.parts.flatMap((part): Omission[] => {
    const language = part.type === "code" ? evidentLanguage(part)?.name : undefined;
    const hint = language && hintOf({ language, code: part.text });
    return hint ? [{ file: made.path, line: part.line, reason: "unsupported", detail: `it ${hint}` }] : [];
  });
  const isOther = ({ line }: { line: number }): boolean => !hinted.some((each) => each.line === line);
  return {
    ...made,
    cards: made.cards.filter(({ card }) => !card.variants.some((variant) => hintOf(variant))),
    omissions: [...made.omissions.filter(isOther), ...hinted],
    disagreements: made.disagreements.filter(isOther),
  };
}
