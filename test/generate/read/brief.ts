import fc from "fast-check";
import { expect } from "vitest";
import type { Element, Format, Include } from "../../../src/generate/found/read/element.ts";

export function including(files: Record<string, string> = {}): Include {
  return (path) => (files[path] === undefined ? { problem: "does not exist" } : { text: files[path] });
}

/** An element on one line, such as `3 code[c] f();`. */
export function brief(element: Element): string {
  const { line, type } = element;
  if (type === "post") return `${line} ${element.asked ? "question" : "answer"}`;
  if (type === "missing") return `${line} missing ${element.detail}`;
  if (type === "code") return `${line} code[${element.labels}] ${element.text}`;
  if (type === "heading") return `${line} h${element.level} ${element.text}`;
  if (type !== "prose") return `${line} ${type} ${element.text}`.trimEnd();
  const box = element.item?.checked === undefined ? "" : element.item.checked ? "[x]" : "[ ]";
  return `${line} ${element.item ? `(${element.item.marker})${box} ` : ""}${element.text}`;
}

/** Checks that any text made of the pieces is read, with every element on one of its lines. */
export function readsAnything(read: Format, pieces: string[], start = ""): void {
  const piece = fc.oneof(
    { arbitrary: fc.constantFrom("\n", "\n\n", ...pieces), weight: 9 },
    fc.string({ maxLength: 4 }),
  );
  const property = fc.property(fc.array(piece, { maxLength: 50, size: "max" }), (parts) => {
    const text = start + parts.join("");
    const last = text.split("\n").length;
    expect(read(text, including({ self: text })).filter(({ line }) => !(line >= 1 && line <= last))).toEqual([]);
  });
  fc.assert(property, { seed: 1, numRuns: 400 });
}
