/** Takes the Markdown of a doc comment apart at its fences. */

/** Some paragraphs, and the fence that follows them. */
export interface Stretch {
  prose: string[];
  fence?: { info: string; code: string; row: number };
}

const FENCE = /^( {0,3})(`{3,}|~{3,})(.*)\n([\s\S]*?)^ {0,3}\2[`~]* *$/gm;
const LINK_DEFINITION = /^\s*\[.+\]: \S+.*$/gm;
const LINK = /\[(`[^`\n]+`)\](\([^()\s]*(\(\))?\)|\[[^\]\n]*\])?/g;

/** Headings only introduce examples, and links lead nowhere outside rustdoc. */
function paragraphsOf(text: string): string[] {
  const plain = text
    .replace(LINK_DEFINITION, "")
    .replace(LINK, "$1")
    .replace(/^#+ .*$/gm, "");
  return plain.split(/\n\s*\n/).flatMap((paragraph) => paragraph.trim() || []);
}

export function stretchesOf(doc: string): Stretch[] {
  let done = 0;
  const stretches = [...doc.matchAll(FENCE)].map(({ 0: whole, 3: info = "", 4: code = "", index }): Stretch => {
    const prose = paragraphsOf(doc.slice(done, index));
    done = index + whole.length;
    return { prose, fence: { info, code, row: doc.slice(0, index).split("\n").length - 1 } };
  });
  return [...stretches, { prose: paragraphsOf(doc.slice(done)) }];
}
