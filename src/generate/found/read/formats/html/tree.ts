import { Parser } from "htmlparser2";
import { UserError } from "../../../../../system/errors.ts";

export interface Text {
  text: string;
  line: number;
}

export interface Tag {
  name: string;
  attributes: Record<string, string>;
  classes: string[];
  children: Node[];
  parent?: Tag;
  line: number;
  lastLine: number;
}

export type Node = Tag | Text;

/** The name of an empty tag that stands where `</details>` is written, whether or not it closes anything. */
export const DETAILS_END = "/details";
/** The parser's time grows with the square of the depth. */
const DEEPEST = 1000;

export function isTag(node: Node): node is Tag {
  return "name" in node;
}

export function hasClass(tag: Tag, pattern: RegExp): boolean {
  return tag.classes.some((name) => pattern.test(name));
}

export function childTags(tag: Tag, name = /./): Tag[] {
  return tag.children.filter(isTag).filter((child) => name.test(child.name));
}

export function textOf(node: Node): string {
  if (!isTag(node)) return node.text;
  let text = node.name === "br" ? "\n" : "";
  for (const child of node.children) text += textOf(child);
  return text;
}

/** The outermost tags under `tag` that pass the test. */
export function findAll(tag: Tag, test: (tag: Tag) => boolean, found: Tag[] = []): Tag[] {
  for (const child of tag.children) {
    if (!isTag(child)) continue;
    if (test(child)) found.push(child);
    else findAll(child, test, found);
  }
  return found;
}

/** Makes a test of whether a tag or anything in it passes `test`. It remembers, so asking at every depth is linear. */
export function holding(test: (tag: Tag) => boolean): (tag: Tag) => boolean {
  const known = new WeakMap<Tag, boolean>();
  return function holds(tag): boolean {
    const answer = known.get(tag) ?? (test(tag) || tag.children.some((child) => isTag(child) && holds(child)));
    known.set(tag, answer);
    return answer;
  };
}

/** The line of the first character that can be seen. */
export function visibleLine({ text, line }: Text): number {
  return line + text.slice(0, Math.max(0, text.search(/\S/))).split("\n").length - 1;
}

export function parse(source: string, firstLine: number): Tag {
  const html = source.replace(/\r\n/g, "\n");
  const root: Tag = { name: "", attributes: {}, classes: [], children: [], line: firstLine, lastLine: firstLine };
  let current = root;
  let depth = 0;
  let counted = 0;
  let line = firstLine;
  function lineAt(index: number): number {
    for (; counted < index; counted++) if (html[counted] === "\n") line++;
    return line;
  }
  function add(name: string, attributes: Record<string, string>, index: number): Tag {
    const classes = attributes.class?.split(/[\s,]+/).filter(Boolean) ?? [];
    const tag = { name, attributes, classes, children: [], parent: current, line: lineAt(index), lastLine: line };
    current.children.push(tag);
    return tag;
  }
  // A handler is never told of an end tag that closes nothing.
  class EndTagParser extends Parser {
    override onclosetag(start: number, end: number): void {
      super.onclosetag(start, end);
      if (html.slice(start, end).toLowerCase() === "details") add(DETAILS_END, {}, start);
    }
  }
  const parser: Parser = new EndTagParser(
    {
      onopentag(name, attributes): void {
        if (++depth > DEEPEST) throw new UserError(`its elements are nested more than ${DEEPEST} deep`);
        current = add(name, attributes, parser.startIndex);
      },
      ontext(text): void {
        current.children.push({ text, line: lineAt(parser.startIndex) });
      },
      onclosetag(name): void {
        // A tag that is cut off by the end of the file is closed without having been opened.
        if (name !== current.name) return;
        depth--;
        current.lastLine = lineAt(parser.startIndex);
        current = current.parent ?? root;
      },
    },
    // Confluence's storage format is XML.
    { recognizeCDATA: true, recognizeSelfClosing: /<(ac|ri):/.test(html) },
  );
  parser.end(html);
  return root;
}
