import type { Prose } from "../../element.ts";
import { markerOf } from "../markers.ts";

export const ITEM =
  /^\s*(-|\*{1,5}|\.{1,5}|\d{1,9}\.|[A-Za-z]\.|[ivxIVX]{1,6}\)|<(?:\d{1,3}|\.)>)\s+(?:\[([ xX*])\] )?/;

const STYLE_BY_DEPTH = "1aiAI";
const STYLES = new Map([
  ["arabic", "1"],
  ["loweralpha", "a"],
  ["upperalpha", "A"],
  ["lowerroman", "i"],
  ["upperroman", "I"],
]);

/** Numbers the items of lists that are written with dots. */
export class Lists {
  private open: { next: number; style: string }[] = [];

  end(): void {
    this.open = [];
  }

  item(mark: string, box: string | undefined, style = "", start = ""): NonNullable<Prose["item"]> {
    const marker = /^[-*]/.test(mark) ? "-" : mark.startsWith(".") ? this.number(mark.length - 1, style, start) : mark;
    return box ? { marker, checked: box !== " " } : { marker };
  }

  private number(depth: number, style: string, start: string): string {
    this.open.length = depth + 1;
    const fresh = { next: Number(start) || 1, style: STYLES.get(style) ?? STYLE_BY_DEPTH[depth] ?? "1" };
    const list = (!style && !start && this.open[depth]) || fresh;
    this.open[depth] = list;
    return `${markerOf(list.next++, list.style)}.`;
  }
}
