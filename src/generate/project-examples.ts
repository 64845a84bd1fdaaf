/** A project's own examples, as documents. Each is a quiz on its result, and its doc comment is the answer. */
import { join, relative } from "node:path";
import type { LanguageName } from "../deck/schema.ts";
import type { Example, ProjectPlace } from "../languages/project.ts";
import { languagesOf } from "../languages/project-place.ts";
import type { Part, Section } from "./found/read/section.ts";
import { proseIn } from "./found/read/source-file.ts";

export interface ProjectDocuments {
  sections: Section[];
  /** The real paths of the files that are the project's code. */
  library: Set<string>;
}

function sectionOf(
  { file, line, title, code, labels, doc, output = "" }: Example,
  language: LanguageName,
  root: string,
): Section {
  const parts: Part[] = [
    { type: "code", text: code, line, labels: [language, ...labels] },
    { type: "answer", text: output, line },
    ...proseIn(doc, line),
  ];
  return { place: { path: relative(".", join(root, file)), file }, title, form: "example", parts };
}

export async function projectDocuments({ root }: ProjectPlace): Promise<ProjectDocuments> {
  const documents: ProjectDocuments = { sections: [], library: new Set() };
  for (const { name, projects } of languagesOf(root)) {
    const { examples = [], library = [] } = (await projects?.documentsIn?.(root)) ?? {};
    for (const example of examples) documents.sections.push(sectionOf(example, name, root));
    for (const path of library) documents.library.add(path);
  }
  return documents;
}
