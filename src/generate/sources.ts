import { existsSync, realpathSync } from "node:fs";
import iconv from "iconv-lite";
import type { ProjectPlace } from "../languages/project.ts";
import { isUserError, UserError } from "../system/errors.ts";
import { DocumentsDigest, isReadme, readDocument } from "./document.ts";
import { withAnswerFiles } from "./found/read/answer-files.ts";
import { Includes } from "./found/read/includes.ts";
import { sectionsOf } from "./found/read/index.ts";
import type { Section as FoundSection } from "./found/read/section.ts";
import { descriptionOf, isLesson, readLesson, type Section } from "./lessons/read.ts";
import { projectDocuments } from "./project-examples.ts";
import { type Unread, walk } from "./walk.ts";

/** Everything that the documents hold, before any of it is judged. */
export interface Sources {
  /** The paths of the documents that were read. */
  documents: string[];
  /** The cards of lessons. */
  sections: Section[];
  /** The sections of all other documents. */
  found: FoundSection[];
  description?: string;
  digest: string;
  skipped: Unread[];
  guessedEncodings: { path: string; encoding: string }[];
}

/** A project's examples are read too, unless there are only lessons, whose author has chosen every card. */
export async function readSources(paths: string[], encoding?: string, project?: ProjectPlace): Promise<Sources> {
  if (encoding !== undefined && !iconv.encodingExists(encoding)) {
    throw new UserError(`"${encoding}" is not an encoding. Give a name such as windows-1252 or shift_jis.`, 2);
  }
  const { places, skipped } = walk(paths);
  const own = project && (await projectDocuments(project));
  const digest = new DocumentsDigest();
  const sources: Omit<Sources, "digest" | "found"> = { documents: [], sections: [], skipped, guessedEncodings: [] };
  const includes = new Includes(paths);
  const files = new Map<string, FoundSection[]>();
  let readme: { path: string; description?: string } | undefined;
  for (const place of places) {
    const document = await readDocument(place, encoding);
    if ("reason" in document) {
      skipped.push(document);
      continue;
    }
    const { path, guessedEncoding } = document;
    digest.add(document);
    if (own && existsSync(path) && own.library.has(realpathSync(path))) continue;
    try {
      if (isLesson(document)) {
        const { sections, description } = readLesson(document);
        for (const section of sections) sources.sections.push(section);
        sources.description ??= description;
      } else {
        if (isReadme(document)) readme ??= { path, description: descriptionOf(document) };
        files.set(path, await sectionsOf(document, includes.from(path)));
      }
      sources.documents.push(path);
      if (guessedEncoding) sources.guessedEncodings.push({ path, encoding: guessedEncoding });
    } catch (error) {
      if (!isUserError(error)) throw error;
      skipped.push({ path, reason: error.message });
    }
  }
  // Beside lessons, a README describes the deck and its examples are not cards.
  if (readme && sources.sections.length > 0) {
    sources.description = readme.description ?? sources.description;
    files.delete(readme.path);
  }
  // A file that a page includes is judged there, beside its prose.
  const unincluded = [...files].flatMap(([path, sections]) => (includes.has(path) ? [] : [sections]));
  const found = withAnswerFiles(unincluded)
    .flat()
    .filter(({ parts }) => parts.some(({ type }) => type === "code" || type === "missing"));
  const examples = sources.sections.length > 0 && files.size === 0 ? [] : (own?.sections ?? []);
  sources.documents = [...new Set([...sources.documents, ...examples.map(({ place }) => place.path)])];
  return { ...sources, found: [...found, ...examples], digest: digest.value() };
}
