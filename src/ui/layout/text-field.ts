import type { Key } from "../terminal/keys.ts";
import { charactersOf, type Line, span, textWidth } from "./line.ts";

const LONGEST = 2000;

/** A one-line text input with the usual editing keys. */
export class TextField {
  private before: string;
  private after = "";

  constructor(text = "") {
    this.before = text;
  }

  get text(): string {
    return this.before + this.after;
  }

  /** False if the key is not one that edits text. */
  press({ name, text }: Key): boolean {
    const { before, after } = this;
    const last = charactersOf(before).at(-1) ?? "";
    const next = charactersOf(after)[0] ?? "";
    const shorter = before.slice(0, before.length - last.length);
    const edits: Record<string, [string, string]> = {
      backspace: [shorter, after],
      delete: [before, after.slice(next.length)],
      left: [shorter, last + after],
      right: [before + next, after.slice(next.length)],
      home: ["", this.text],
      "ctrl-a": ["", this.text],
      end: [this.text, ""],
      "ctrl-e": [this.text, ""],
      "ctrl-u": ["", after],
      "ctrl-k": [before, ""],
      "ctrl-w": [before.replace(/\S*\s*$/, ""), after],
    };
    const edit = text === undefined ? edits[name] : [(before + text.replace(/\s/g, " ")).slice(0, LONGEST), after];
    [this.before = before, this.after = after] = edit ?? [];
    return edit !== undefined;
  }

  /** The part around the cursor that fits. */
  line(width: number): Line {
    const [cursor = " ", ...rest] = charactersOf(this.after);
    const visible = charactersOf(span(this.before).text).slice(-width);
    while (textWidth(visible.join("")) > width - 3) visible.shift();
    return [span(visible.join("")), span(cursor, "inverse"), span(rest.join(""))];
  }
}
