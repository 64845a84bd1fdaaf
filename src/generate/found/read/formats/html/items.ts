import type { Prose } from "../../element.ts";
import { markerOf } from "../markers.ts";
import { childTags, findAll, hasClass, type Tag } from "./tree.ts";

export type Item = NonNullable<Prose["item"]>;

const STYLES = new Map([
  ["decimal", "1"],
  ["lower-alpha", "a"],
  ["lower-latin", "a"],
  ["upper-alpha", "A"],
  ["upper-latin", "A"],
  ["lower-roman", "i"],
  ["upper-roman", "I"],
]);

/** The item that each `<li>` of a list opens. */
export function itemsOf(list: Tag): Map<Tag, Item> {
  const { type = "1", start = "", style = "", reversed } = list.attributes;
  const entries = childTags(list, /^li$/);
  const styled = STYLES.get(/list-style(?:-type)?:\s*([\w-]+)/.exec(style)?.[1] ?? "");
  const step = reversed === undefined ? 1 : -1;
  let next = integer(start) ?? (step > 0 ? 1 : entries.length);
  return new Map(
    entries.map((entry) => {
      const number = integer(entry.attributes.value) ?? next;
      next = number + step;
      const marker = list.name === "ol" || styled ? `${markerOf(number, styled ?? type)}.` : "-";
      return [entry, hasClass(entry, /^checked$/) ? { marker, checked: true } : { marker }];
    }),
  );
}

export function isBox({ name, attributes }: Tag): boolean {
  return name === "input" && /^(radio|checkbox)$/i.test(attributes.type ?? "");
}

/** Radio buttons and tick boxes that a label elsewhere speaks for, by their ids. */
export function labelledBoxes(root: Tag): Map<string, Tag> {
  const named = new Set(findAll(root, ({ name }) => name === "label").map(({ attributes }) => attributes.for));
  const boxes = findAll(root, isBox).filter(({ attributes: { id } }) => id && named.has(id));
  return new Map(boxes.map((box) => [box.attributes.id ?? "", box]));
}

function integer(text = ""): number | undefined {
  return /^-?\d{1,9}$/.test(text) ? Number(text) : undefined;
}
