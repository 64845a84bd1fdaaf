import type { Nodes } from "mdast";
import { fromMarkdown } from "mdast-util-from-markdown";
import { fenced } from "../../text/prose.ts";
import type { Omissions } from "../omissions.ts";
import { checkDepth } from "./depth.ts";

export interface Body {
  prose: string;
  /** The same, but with code, links and escapes blotted out: only what is left can be a cloze or a `::`. */
  markup: string;
}

/** A stretch of the Markdown, and the literal text that takes its place. */
interface Replacement {
  start: number;
  end: number;
  text: string;
}

const AUDIO_FILE = /\.(?:mp3|wav|ogg|m4a|flac|opus)$/i;
const VIDEO_FILE = /\.(?:mp4|webm|mov|mkv|avi)$/i;

/** `[f](x)` is a cloze before brackets, where `[guide](https://…)` is a link. */
function isAddress(target: string): boolean {
  return /[/#]|\.\w{2,4}$/.test(target);
}

/** Asterisks inside a word are arithmetic, as in `a*b*c`, though Markdown reads them as emphasis. */
function isStressed(markdown: string, start: number, end: number): boolean {
  return markdown[start] === "*" && !/[^\s([]/.test(markdown[start - 1] ?? "") && !/\w/.test(markdown[end] ?? "");
}

function replacementsIn(node: Nodes, markdown: string, omissions: Omissions): Replacement[] {
  const start = node.position?.start.offset ?? 0;
  const end = node.position?.end.offset ?? 0;
  const written = markdown.slice(start, end);
  const inner = (): Replacement[] =>
    "children" in node ? node.children.flatMap((child) => replacementsIn(child, markdown, omissions)) : [];
  switch (node.type) {
    case "code": {
      // A fence must start its line, also where the Markdown has it inside a list or a quote.
      const lineStart = markdown.slice(0, start).lastIndexOf("\n") + 1;
      return [{ start: lineStart, end, text: fenced(`${node.value}\n`, node.lang ?? "") }];
    }
    case "inlineCode":
      return [{ start, end, text: written }];
    case "image": {
      const medium = AUDIO_FILE.test(node.url) ? "audio" : VIDEO_FILE.test(node.url) ? "video" : "image";
      return [{ start, end, text: omissions.placeholder(medium, node.url) }];
    }
    case "link":
      return isAddress(node.url) ? [{ start, end, text: written.replace(/^\[(.*)\]\(/s, "$1 (") }] : inner();
    case "emphasis":
    case "strong": {
      if (!isStressed(markdown, start, end)) return inner();
      const width = node.type === "strong" ? 2 : 1;
      return [{ start, end: start + width, text: "" }, ...inner(), { start: end - width, end, text: "" }];
    }
    case "text":
      return [...written.matchAll(/\\([[\]*_<>#])/g)].map(({ index, 1: text = "" }) => ({
        start: start + index,
        end: start + index + 2,
        text,
      }));
    default:
      return inner();
  }
}

/** One side of a Markdown card, as prose. Whatever prose has no mark for, such as a list, stays as written. */
export function bodyOf(markdown: string, omissions: Omissions): Body {
  checkDepth(markdown);
  const body = { prose: "", markup: "" };
  const rest = { start: markdown.length, end: markdown.length, text: "" };
  let done = 0;
  for (const { start, end, text } of [...replacementsIn(fromMarkdown(markdown), markdown, omissions), rest]) {
    const between = markdown.slice(done, start);
    body.prose += between + text;
    body.markup += between + "\0".repeat(text.length);
    done = end;
  }
  return body;
}
