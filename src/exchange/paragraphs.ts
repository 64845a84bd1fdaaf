import { paragraphs } from "../text/prose.ts";

/** Drops blank lines at both ends. A first line keeps its indentation when more lines follow, as it may be code. */
export function trimmed(text: string): string {
  const body = text.trimEnd();
  return body.trimStart().includes("\n") ? body.replace(/^\s*\n/, "") : body.trimStart();
}

/** The back of a cloze card. A terminal can't mark the answers within the whole text, so short ones lead it. */
export function clozeBack(answers: string[], whole: string): string {
  const lead = answers.join(", ");
  return lead.includes("\n") || lead === whole ? whole : paragraphs(lead, whole);
}
