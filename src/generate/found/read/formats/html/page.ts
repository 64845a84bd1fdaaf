import type { Element } from "../../element.ts";
import { inlineCode } from "../inline-code.ts";
import { BETWEEN_CELLS } from "../table-rows.ts";
import { codeOf } from "./code.ts";
import { EXPANDER } from "./confluence.ts";
import { type Item, isBox, itemsOf, labelledBoxes } from "./items.ts";
import { labelsOf } from "./labels.ts";
import { isCountingColumn, isGutter } from "./line-numbers.ts";
import { listingParts, rowsOf } from "./listings.ts";
import {
  childTags,
  DETAILS_END,
  findAll,
  hasClass,
  holding,
  isTag,
  type Node,
  type Tag,
  textOf,
  visibleLine,
} from "./tree.ts";

const INLINE =
  /^(a|abbr|acronym|b|bd[io]|big|cite|code|data|del|dfn|em|font|i|img|input|ins|kbd|label|mark|nobr|o:p|q|r[bt]|ruby|s|samp|small|span|strike|strong|su[bp]|time|tt|u|var|wbr)$/;
const CODE = /^(code|tt|samp|kbd)$/;
const CAPTION = /^(figcaption|caption)$/;
const POST_CLASS = /^(question|answer)$/;

const holdsListing = holding((tag) => listingParts(tag) !== undefined);
const holdsBlocks = holding((tag) => /^(h[1-6]|[ou]l|table|details|input)$/.test(tag.name) || tag.name === EXPANDER);
const holdsPost = holding((tag) => hasClass(tag, POST_CLASS));

/** Walks a page in reading order. A fragment's `<details>` may be closed by a later fragment, so it is left open. */
export class Page {
  private readonly elements: Element[] = [];
  private readonly boxes: Map<string, Tag>;
  private text = "";
  private line: number | undefined;
  private item: Item | undefined;

  constructor(
    private readonly root: Tag,
    private readonly isFragment: boolean,
  ) {
    this.boxes = labelledBoxes(root);
  }

  read(): Element[] {
    this.visit(this.root);
    return this.elements;
  }

  private visit(node: Node): void {
    if (!isTag(node)) {
      if (node.text.trim()) this.line ??= visibleLine(node);
      this.text += node.text;
      return;
    }
    const parts = listingParts(node);
    if (parts) this.listing(node, parts);
    else if (node.name === "br") this.lineBreak();
    else if (INLINE.test(node.name)) this.inline(node);
    else {
      this.flush();
      this.post(node);
      this.block(node);
      this.flush();
    }
  }

  private inline(tag: Tag): void {
    const box = tag.name === "label" ? this.boxes.get(tag.attributes.for ?? "") : undefined;
    if (box && tag.parent && hasClass(tag.parent, /^(tab-set|sd-tab-set|tabbed-set|tabbed-labels)$/))
      this.heading(tag, 7);
    else if (CODE.test(tag.name) && !holdsListing(tag)) {
      this.line ??= tag.line;
      this.text += inlineText(tag);
    } else {
      // A label with no words is a theme's switch for a menu.
      if (box && textOf(tag).trim()) this.tick(box);
      else if (isBox(tag) && !this.boxes.has(tag.attributes.id ?? "")) this.tick(tag);
      if (tag.name === "sup" && /\d$/.test(this.text.slice(-1))) this.text += "^";
      for (const child of tag.children) this.visit(child);
    }
  }

  private block(tag: Tag): void {
    const { name, line } = tag;
    if (/^h[1-6]$/.test(name) && !holdsListing(tag)) this.heading(tag, Number(name[1]));
    else if (name === DETAILS_END) {
      if (this.isFragment) this.elements.push({ type: "fold-end", text: "", line });
    } else if (name === "details" || name === EXPANDER) this.fold(tag);
    else if (name === "ol" || name === "ul") this.list(tag);
    else if (name === "table") this.table(tag);
    else if (isCaption(tag) && tag.parent && holdsListing(tag.parent) && !holdsListing(tag)) this.heading(tag, 7);
    else {
      if (name === "li") this.item ??= { marker: "-" };
      // A caption names the code of its figure, even from below.
      const captions = name === "figure" && holdsListing(tag) ? childTags(tag, CAPTION) : [];
      const gutter = gutterOf(tag);
      for (const child of new Set([...captions, ...tag.children])) if (child !== gutter) this.visit(child);
    }
  }

  private listing(tag: Tag, parts: Tag[]): void {
    this.flush();
    const code = codeOf(parts);
    if (!code) return;
    const printed =
      tag.name === "samp" || childTags(tag, /^samp$/).some((samp) => textOf(samp).trim() === textOf(tag).trim());
    this.item = undefined;
    this.elements.push(printed ? { type: "output", ...code } : { type: "code", ...code, labels: labelsOf(tag) });
  }

  private heading(tag: Tag, level: number, line = tag.line): void {
    this.flush();
    const text = oneLine(inlineText(tag));
    this.item = undefined;
    if (text) this.elements.push({ type: "heading", level, text, line });
  }

  private fold(tag: Tag): void {
    const summary = childTags(tag, /^summary$/).find((each) => !holdsListing(each));
    this.elements.push({ type: "fold", text: summary ? oneLine(inlineText(summary)) : "", line: tag.line });
    for (const child of tag.children) if (child !== summary) this.visit(child);
    this.flush();
    if (!this.isFragment || tag.name === EXPANDER)
      this.elements.push({ type: "fold-end", text: "", line: tag.lastLine });
  }

  private list(tag: Tag): void {
    const items = itemsOf(tag);
    for (const child of tag.children) {
      this.item = isTag(child) ? items.get(child) : undefined;
      this.visit(child);
    }
    this.flush();
    this.item = undefined;
  }

  private table(table: Tag): void {
    const rows = rowsOf(table);
    const [first = []] = rows;
    const heads = first.every(({ name }) => name === "th") && !first.some(holdsListing) ? first : [];
    const cells = new Set(rows.flat());
    const stray = findAll(table, (tag) => !/^(thead|tbody|tfoot|tr)$/.test(tag.name)).filter((tag) => !cells.has(tag));
    for (const tag of stray) this.visit(tag);
    for (const row of rows) {
      if (row === heads && rows[1]?.some(holdsListing)) continue;
      if (row.some((cell) => holdsListing(cell) || holdsBlocks(cell))) {
        for (const [column, cell] of row.entries()) {
          const head = heads[column];
          if (head && holdsListing(cell)) this.heading(head, 7, cell.line);
          this.visit(cell);
        }
      } else {
        this.flush();
        this.text = row
          .map((cell) => oneLine(inlineText(cell)))
          .filter(Boolean)
          .join(BETWEEN_CELLS);
        this.line = row[0]?.line;
        this.flush();
      }
    }
  }

  /** A class is believed before schema.org's marks, whose Question wraps the title and the answers too. */
  private post(tag: Tag): void {
    const typed = /schema\.org\/(Question|Answer)$/.exec(tag.attributes.itemtype ?? "")?.[1];
    const kind = tag.classes.find((name) => POST_CLASS.test(name)) ?? (typed && !holdsPost(tag) ? typed : undefined);
    if (kind && !/^(html|body)$/.test(tag.name))
      this.elements.push({ type: "post", asked: /^q/i.test(kind), line: tag.line });
  }

  private tick(box: Tag): void {
    if (!/^\s*(\w[.)])?\s*$/.test(this.text)) this.flush();
    this.item = { marker: this.item?.marker ?? "-", checked: "checked" in box.attributes };
  }

  private lineBreak(): void {
    if (this.item?.checked === undefined) this.text += "\0";
    else this.flush();
  }

  private flush(): void {
    const { item, line } = this;
    // Breaks part paragraphs when doubled, and the choices of a question that are typed one to a line.
    const paragraphs = this.text
      .split(/\0\s*\0|\0(?=\s*\(?[A-Za-z\d][.)]\s)/)
      .map(oneLine)
      .filter(Boolean);
    this.text = "";
    this.line = undefined;
    if (line === undefined) return;
    for (const [at, text] of paragraphs.entries()) {
      this.elements.push(item && at === 0 ? { type: "prose", text, line, item } : { type: "prose", text, line });
      this.item = undefined;
    }
  }
}

function isCaption(tag: Tag): boolean {
  return CAPTION.test(tag.name) || hasClass(tag, /^(code-block-caption|codeBlockTitle.*)$/);
}

/** A column of line numbers that stands beside the code, outside any table. */
function gutterOf(tag: Tag): Tag | undefined {
  const [first, second, third] = childTags(tag);
  if (!first || !second || third) return undefined;
  if (isGutter(second) && holdsListing(first)) return second;
  if (!holdsListing(second)) return undefined;
  if (isGutter(first)) return first;
  if (first.name !== "div" || /[^\d\s]/.test(textOf(first))) return undefined;
  return textOf(first).trim().length > 1 && /^\s*1/.test(textOf(first)) && isCountingColumn(first) ? first : undefined;
}

function inlineText(node: Node): string {
  if (!isTag(node)) return node.text;
  if (CODE.test(node.name)) return textOf(node).replace(/\S(?:.*\S)?/s, inlineCode);
  const text = node.children.map(inlineText).join("");
  return INLINE.test(node.name) ? text : ` ${text} `;
}

function oneLine(text: string): string {
  return text.replaceAll("\u200b", "").replaceAll("\0", " ").replace(/\s+/g, " ").trim();
}
