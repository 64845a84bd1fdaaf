import { findAll, hasClass, holding, isTag, type Tag, textOf } from "./tree.ts";

const UNSEEN = /^(script|style|template|noscript|title|select|svg|iframe|clipboard-copy|rp)$/;
const CONTROL_CLASS =
  /^(headerlink|header-anchor|hash-link|anchorjs-link|doc-anchor|copy-?(btn|button|code|code-button)|btn-copy|clip-button|zeroclipboard-container|collapse-source|sr-only|visually-hidden)$/i;
const FURNITURE_CLASS = /^(comments|sidebar|file-name|post-signature|gist-meta|js-post-menu|js-voting-container)$/;
const NOTE_CLASS = /note|tip|warning|caution|admonition|callout|aside--|topic/;
/** All that a link to a heading or a tooltip's handle shows. */
const SIGN = /^[\s\u200b]*(?:[#¶§ⓘ⚓\uf0c1]|🔗)(?:\s|\ufe0e|\ufe0f)*$/u;

const holdsMain = holding(({ name, attributes }) => /^(html|body|main)$/.test(name) || attributes.role === "main");
const holdsTitle = holding(({ name }) => name === "h1");
const holdsCode = holding(isListing);

/** Takes out what is no part of the article: scripts, controls, menus, sidebars and comments. */
export function removeFurniture(root: Tag): void {
  removeControls(root);
  removeSurroundings(root);
}

function removeControls(tag: Tag): void {
  tag.children = tag.children.filter((child) => !isTag(child) || !isControl(child));
  for (const child of tag.children) if (isTag(child)) removeControls(child);
}

function isControl(tag: Tag): boolean {
  if (UNSEEN.test(tag.name)) return true;
  // An accordion's heading is a button.
  if (tag.name === "button") return !isWholeHeading(tag);
  if (tag.name === "a" && tag.attributes.href?.startsWith("#")) {
    // Some themes make the whole heading its own link.
    if (hasClass(tag, /^header-anchor$/)) return !/[\p{L}\d]/u.test(textOf(tag));
    if (tag.children.length < 4 && SIGN.test(textOf(tag))) return true;
  }
  return hasClass(tag, CONTROL_CLASS) && !holdsMain(tag) && !holdsCode(tag);
}

function isWholeHeading(tag: Tag): boolean {
  const { parent } = tag;
  if (!parent || !/^(h[1-6]|summary)$/.test(parent.name)) return false;
  return parent.children.every((child) => child === tag || !textOf(child).trim());
}

/** A name is only a hint: themes also put "sidebar" on the wrapper of a page that has one. */
function removeSurroundings(scope: Tag): void {
  const suspects = new Set(findAll(scope, isSuspect));
  if (suspects.size === 0) return;
  const rest = weigh(scope, suspects);
  for (const suspect of suspects) {
    const outweighs = !rest.code && weigh(suspect).size > rest.size;
    const byClass = hasClass(suspect, FURNITURE_CLASS);
    const isArticle = byClass
      ? outweighs || (holdsTitle(suspect) && holdsCode(suspect))
      : outweighs && holdsCode(suspect);
    if (holdsMain(suspect) || isArticle) removeSurroundings(suspect);
    else Object.assign(suspect, { name: "div", classes: [], attributes: {}, children: [] });
  }
}

function isSuspect(tag: Tag): boolean {
  if (/^(html|body|main|pre|code)$/.test(tag.name)) return false;
  if (hasClass(tag, FURNITURE_CLASS)) return !isWithin(tag, /^(pre|code)$/);
  if (tag.name === "aside") return !hasClass(tag, NOTE_CLASS) && !isWithin(tag, /^article$/);
  return tag.name === "nav" || tag.name === "footer" || tag.attributes.role === "navigation";
}

function isWithin({ parent }: Tag, name: RegExp): boolean {
  return parent !== undefined && (name.test(parent.name) || isWithin(parent, name));
}

function isListing(tag: Tag): boolean {
  return tag.name === "pre" || hasClass(tag, /^(highlight|syntaxhighlighter)$/);
}

/** How much there is to read, apart from links, which is what menus are made of. */
function weigh(tag: Tag, apart?: Set<Tag>, weight = { size: 0, code: false }): { size: number; code: boolean } {
  weight.code ||= isListing(tag);
  for (const child of tag.children) {
    if (!isTag(child)) weight.size += child.text.trim().length;
    else if (!child.attributes.href && !apart?.has(child)) weigh(child, apart, weight);
  }
  return weight;
}
