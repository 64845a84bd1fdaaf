import type { Element, Missing } from "../../element.ts";
import { readHtmlFragment } from "../html/index.ts";
import { labelsFrom } from "../labels.ts";
import { checkDepth, dedented, joined, type Line, trimmed, until } from "../source-lines.ts";
import { tableElements } from "../table-rows.ts";
import { Attributes, noSettings, type Settings, withSettings } from "./attributes.ts";
import { withoutCallouts } from "./callouts.ts";
import { plainText, unmarked } from "./inline.ts";
import { ITEM, Lists } from "./lists.ts";
import { ABSENT, isUnderlined } from "./preprocess.ts";
import { tableOf } from "./tables.ts";

/** What was read, and the index of the line after it. */
type Block = [elements: Element[], end: number];

const FENCE = /^(?:([-.=*_+/])\1{3,}|--|[|!,:]={3,}|```[^`]*)$/;
const SETTINGS = /^\[(?![\s[])([^\]]*|.*"[^"]*)\]$/;
const TERM = /^\s*(\S.{0,200}?)(?::{2,4}|;;)(?:\s+|$)/;
/** An anchor, a comment, a rule, a page break, a picture or a table of contents. */
const NOTHING_TO_READ = /^(\[\[.*\]\]$|\/\/(?!\/)|'{3,}$|<<<$|([-*])( ?\2){2}$|(image|video|audio|toc)::.*\]$)/;
const STYLES = new Map([
  ["-", "listing"],
  ["`", "listing"],
  [".", "literal"],
  ["+", "pass"],
  ["/", "comment"],
]);

/** Reads preprocessed lines as blocks. */
export class Blocks {
  private readonly attributes = new Attributes();

  constructor(private readonly absent: Missing[]) {}

  read(lines: Line[], depth = 0): Element[] {
    checkDepth(depth);
    const elements: Element[] = [];
    const lists = new Lists();
    let settings = noSettings();
    let title: Line | undefined;
    for (let at = 0; at < lines.length; ) {
      const { text = "", line = 1 } = lines[at] ?? {};
      const list = SETTINGS.exec(text)?.[1];
      let end = at + 1;
      if (list !== undefined) withSettings(this.attributes.fill(list), settings);
      else if (/^\.\.?[^\s.]/.test(text)) title = { text: plainText(text.slice(1), this.attributes), line };
      else if (this.attributes.obey(text)) end = until(lines, at, (each) => !each.endsWith(" \\")) + 1;
      else if (text && text !== "+" && !NOTHING_TO_READ.test(text)) {
        const isCode = /^(source|listing|literal)$/.test(settings.positional[0] ?? "");
        const isItem = !isCode && ITEM.test(text);
        if (!isItem && !isAttached(lines, at)) lists.end();
        const [found, next] = isItem ? this.item(lines, at, settings, lists) : this.block(lines, at, settings, depth);
        for (const element of framed(found, title, settings, line, lines[next - 1]?.line)) elements.push(element);
        [settings, title, end] = [noSettings(), undefined, next];
      } else if (/^(image|video|audio)::/.test(text)) [settings, title] = [noSettings(), undefined];
      at = end;
    }
    return elements;
  }

  private block(lines: Line[], at: number, settings: Settings, depth: number): Block {
    const { text = "", line = 1 } = lines[at] ?? {};
    const [style = ""] = settings.positional;
    if (text.startsWith(ABSENT)) return [this.missingIn(lines.slice(at, at + 1)), at + 1];
    if (FENCE.test(text)) return this.fenced(lines, at, settings, depth);
    if (
      /^(source|listing|literal|pass|comment)$/.test(style) ||
      (/^\s/.test(text) && style !== "normal" && !TERM.test(text))
    ) {
      const end = until(lines, at, (each) => !each || each === "+");
      return [this.verbatim(dedented(lines.slice(at, end)), style || "literal", settings), end];
    }
    const [, marks, words = ""] = /^(={1,6}|#{1,6})\s+(.*)/.exec(text) ?? [];
    const under = lines[at + 1]?.text ?? "";
    if (marks || isUnderlined(text, under)) {
      const level = marks?.length ?? "=-~^+".indexOf(under.charAt(0)) + 1;
      const heading = plainText(marks ? words.replace(/ =+$/, "") : text, this.attributes);
      return [[{ type: "heading", level, text: heading, line }], at + (marks ? 1 : 2)];
    }
    const end = paragraphEnd(lines, at, TERM.test(text));
    const source = paragraphOf(lines.slice(at, end)).replace(/^(NOTE|TIP|IMPORTANT|WARNING|CAUTION): |^> /gm, "");
    return [this.prose(TERM.test(text) ? source.replace(TERM, "$1: ") : source, line), end];
  }

  private item(lines: Line[], at: number, { positional, named }: Settings, lists: Lists): Block {
    const end = paragraphEnd(lines, at, true);
    const source = paragraphOf(lines.slice(at, end));
    const [lead = "", mark = "", box] = ITEM.exec(source) ?? [];
    const elements = this.prose(source.slice(lead.length), lines[at]?.line ?? 1);
    // A callout's note explains the code, and must not be taken for a choice.
    if (mark.startsWith("<")) return [elements, end];
    const item = lists.item(mark, box, positional[0], named.get("start"));
    return [elements.map((element) => ({ ...element, item })), end];
  }

  private fenced(lines: Line[], at: number, settings: Settings, depth: number): Block {
    const fence = lines[at]?.text ?? "";
    const sign = fence.charAt(0);
    const close = until(lines, at + 1, (text) => text === (sign === "`" ? "```" : fence));
    const body = lines.slice(at + 1, close);
    const end = Math.min(close + 1, lines.length);
    if (/^[|!,:]/.test(fence)) {
      const { rows, hasHead } = tableOf(trimmed(body), sign, settings);
      return [
        tableElements(
          rows.map((row) => row.map((cell) => this.read(cell, depth + 1))),
          hasHead,
        ),
        end,
      ];
    }
    if (sign === "`") withSettings(`source,${fence.slice(3)}`, settings);
    const [written = ""] = settings.positional;
    const style = /^(source|listing|literal|pass|comment)$/.test(written)
      ? written
      : fence === "--"
        ? undefined
        : STYLES.get(sign);
    if (style) return [this.verbatim(body, style, settings), end];
    const elements = this.read(written === "tabs" ? body.map(asTabTitle) : body, depth + 1);
    return [elements, end];
  }

  private verbatim(body: Line[], style: string, { positional, named, roles }: Settings): Element[] {
    if (style === "comment") return [];
    // What is left of a program with a part missing would be judged as if it were whole.
    const absent = this.missingIn(body);
    const lines = trimmed(named.has("indent") ? dedented(body) : body);
    if (absent.length > 0 || !lines[0]) return absent;
    const { line } = lines[0];
    if (style === "pass")
      return readHtmlFragment(joined(lines), 0).map((each) => ({ ...each, line: lines[each.line]?.line ?? line }));
    const subs = named.get("subs") ?? "";
    const bare = lines.map((each) => (subs.includes("-callouts") ? each.text : withoutCallouts(each.text))).join("\n");
    const filled = /(?<!-)attributes|normal/.test(subs) ? this.attributes.fill(bare) : bare;
    const text = /(?<!-)(quotes|macros)|normal/.test(subs) ? unmarked(filled) : filled;
    if (roles.includes("output")) return [{ type: "output", text, line }];
    const [written = "", language = named.get("language"), ...more] = positional;
    // Any other style on a listing names a diagram's language.
    const fallback = /^(source|listing|literal|)$/.test(written) ? undefined : written;
    const inherited =
      style === "source" || (style === "listing" && !written) ? this.attributes.get("source-language") : undefined;
    const labels = labelsFrom(language || fallback || inherited, [
      ...more.filter((word) => word && word !== "linenums"),
      ...roles,
    ]);
    return [{ type: "code", text, line, labels }];
  }

  private missingIn(lines: Line[]): Missing[] {
    const marks = lines.filter(({ text }) => text.startsWith(ABSENT));
    return marks.flatMap(({ text }) => this.absent[Number(text.slice(ABSENT.length))] ?? []);
  }

  private prose(source: string, line: number): Element[] {
    const text = plainText(source, this.attributes);
    return text ? [{ type: "prose", text, line }] : [];
  }
}

/** Puts a block's title before it, or on the fold that it is in. */
function framed(
  elements: Element[],
  title: Line | undefined,
  { options }: Settings,
  line: number,
  end = line,
): Element[] {
  if (options.includes("collapsible")) {
    return [
      { type: "fold", text: title?.text ?? "", line: title?.line ?? line },
      ...elements,
      { type: "fold-end", text: "", line: end },
    ];
  }
  return title?.text ? [{ type: "heading", level: 7, ...title }, ...elements] : elements;
}

function asTabTitle({ text, line }: Line): Line {
  return { text: /^\w[\w .+#-]*::$/.test(text) ? `.${text.slice(0, -2)}` : text, line };
}

/** Whether the block belongs to the item before it. */
function isAttached(lines: Line[], at: number): boolean {
  let before = at - 1;
  while (/^[[.]\S/.test(lines[before]?.text ?? "") && at - before < 5) before--;
  return lines[before]?.text === "+";
}

function paragraphEnd(lines: Line[], at: number, inList: boolean): number {
  const ends = (text: string): boolean =>
    !text || text === "+" || text.startsWith(ABSENT) || FENCE.test(text) || SETTINGS.test(text);
  return until(
    lines,
    at + 1,
    (text) => ends(text) || /^:[\w!-]+:(\s|$)/.test(text) || (inList && (ITEM.test(text) || TERM.test(text))),
  );
}

function paragraphOf(lines: Line[]): string {
  return joined(lines.filter(({ text }) => !/^\/\/(?!\/)/.test(text)));
}
