import { childTags, hasClass, isTag, type Node, type Tag, textOf } from "./tree.ts";

/** The name of a tag that folds like `<details>`, and always ends where the tag does. */
export const EXPANDER = "/expander";

const PLAIN_NAMES: Record<string, string> = {
  "ac:task-list": "ul",
  "ac:link": "span",
  "ac:link-body": "span",
  "ac:plain-text-link-body": "span",
  "ac:inline-comment-marker": "span",
  "ac:emoticon": "span",
  "ri:page": "span",
  "ri:user": "span",
  "ri:attachment": "span",
};
const SETTING =
  /^ac:(parameter|default-parameter|task-id|task-uuid|task-status|placeholder|adf-attribute|adf-fallback)$/;

/** Rewrites Confluence's macros, stored or rendered, as the plain HTML that they stand for. */
export function rewriteConfluence(tag: Tag): void {
  if (/^ac:(structured-)?macro$/.test(tag.name)) rewriteMacro(tag);
  else if (tag.name === "ac:task") rewriteTask(tag);
  else if (tag.name === "ri:page" && tag.parent && childTags(tag.parent).length === 1) {
    tag.children = [{ text: tag.attributes["ri:content-title"] ?? "", line: tag.line }];
  } else if (hasClass(tag, /^expand-container$/)) tag.name = EXPANDER;
  else if (hasClass(tag, /^expand-control$/)) tag.name = "summary";
  else if (hasClass(tag, /^codeHeader$/)) tag.name = "caption";
  if (Object.hasOwn(PLAIN_NAMES, tag.name)) tag.name = PLAIN_NAMES[tag.name] ?? tag.name;
  tag.children = tag.children.filter((child) => !isTag(child) || !SETTING.test(child.name));
  for (const child of tag.children) if (isTag(child)) rewriteConfluence(child);
}

function rewriteMacro(macro: Tag): void {
  const kind = macro.attributes["ac:name"];
  const title = parameter(macro, "title");
  for (const body of childTags(macro, /^ac:plain-text-body$/)) {
    body.name = "pre";
    body.attributes["data-lang"] = parameter(macro, "language");
  }
  macro.name = kind === "expand" ? EXPANDER : kind === "status" || kind === "anchor" ? "span" : "div";
  const name = kind === "expand" ? "summary" : kind === "status" ? "span" : "caption";
  if (title) macro.children.unshift(made(name, macro, [{ text: title, line: macro.line }]));
}

function rewriteTask(task: Tag): void {
  const box = made("input", task, []);
  const done = childTags(task, /^ac:task-status$/).some((status) => textOf(status).trim() === "complete");
  box.attributes = done ? { type: "checkbox", checked: "" } : { type: "checkbox" };
  task.name = "li";
  task.children.unshift(box);
}

function parameter(macro: Tag, name: string): string {
  const found = childTags(macro, /^ac:parameter$/).find(({ attributes }) => attributes["ac:name"] === name);
  return found ? textOf(found).trim() : "";
}

function made(name: string, parent: Tag, children: Node[]): Tag {
  return { name, attributes: {}, classes: [], children, parent, line: parent.line, lastLine: parent.line };
}
