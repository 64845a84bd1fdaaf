/** The exported declarations of a Go file, without bodies or the strings that they are given. */
import { type Item, openingOf } from "../../project-items.ts";
import { field, type SyntaxNode } from "../../syntax.ts";

const PRINTERS = ["String", "Error", "Format"];
const LINK_DEFINITION = /^\[.+\]: \S+$/gm;
const DOC_LINK = /(?<![\w\]`])\[(\*?[A-Za-z][\w./ ]*)\](?![\w(])/g;
const STRINGS = ["interpreted_string_literal", "raw_string_literal"];

export function isExported(name: string): boolean {
  return /^\p{Lu}/u.test(name);
}

function commentsAbove(node: SyntaxNode): string[] {
  const comment = node.previousNamedSibling;
  if (comment?.type !== "comment" || comment.endPosition.row !== node.startPosition.row - 1) return [];
  const isTrailing = comment.previousNamedSibling?.endPosition.row === comment.startPosition.row;
  return isTrailing ? [] : [...commentsAbove(comment), comment.text];
}

/** The prose of the comment above a declaration or beside it, without its directives, headings and code. */
export function docOf(node: SyntaxNode): string | undefined {
  const next = node.nextNamedSibling;
  const beside = next?.type === "comment" && next.startPosition.row === node.endPosition.row ? [next.text] : [];
  const above = commentsAbove(node);
  const lines = (above.length > 0 ? above : beside)
    .filter((text) => !/^\/\/[a-z0-9]+:\S/.test(text))
    .flatMap((text) => (text.startsWith("//") ? text.replace(/^\/\/ ?/, "") : text.slice(2, -2).trim()).split(/\r?\n/));
  const text = lines
    .join("\n")
    .replace(LINK_DEFINITION, "")
    .replace(DOC_LINK, (_, name: string) => (name.includes(" ") ? name : `\`${name}\``))
    // An indented block is code, or else a list of cases with no markers.
    .replace(/(^\t.*\n?)+/gm, (block) => (/[(){}|]|:=/.test(block) ? "\n" : block.replace(/^\t\s*/gm, "- ")));
  const isProse = (paragraph: string): boolean =>
    /^\n?(\S|\s+([-*+]|\d+\.) )/.test(paragraph) && !paragraph.startsWith("# ");
  return openingOf(text.split(/\n\s*\n/).filter(isProse));
}

function typesIn(node: SyntaxNode | undefined): string[] {
  return node?.descendantsOfType("type_identifier").map(({ text }) => text) ?? [];
}

function namesOf(node: SyntaxNode): string[] {
  return node.childrenForFieldName("name").flatMap(({ text, isNamed }) => (isNamed ? text : []));
}

function functionItem(node: SyntaxNode): Item {
  const name = field(node, "name")?.text ?? "";
  const [owner] = typesIn(field(node, "receiver"));
  const end = (field(node, "body")?.startIndex ?? node.endIndex) - node.startIndex;
  const leadsTo = [...typesIn(field(node, "result")), ...typesIn(field(node, "parameters"))];
  const isImplied = owner !== undefined && PRINTERS.includes(name);
  return {
    name,
    owner,
    signature: node.text.slice(0, end).trim(),
    doc: docOf(node),
    leadsTo,
    isImplied,
    isCalled: true,
  };
}

function typeItems(spec: SyntaxNode, doc: string | undefined): Item[] {
  const name = field(spec, "name")?.text ?? "";
  const type = field(spec, "type");
  const list = type?.type === "struct_type" ? type.firstNamedChild : type?.type === "interface_type" ? type : undefined;
  if (!type || !list) return [{ name, signature: `type ${spec.text}`, doc, leadsTo: typesIn(type) }];
  const members = list.namedChildren.filter((member) => member.type !== "comment");
  const embedded = members.filter((member) => namesOf(member).length === 0);
  const shown = members.filter((member) => embedded.includes(member) || namesOf(member).some(isExported));
  const lines = shown.map(({ text }) => text.replace(/[ \t]+/g, " ").replace(/\n /g, "\n\t"));
  if (shown.length < members.length) lines.push("// and unexported ones");
  const head = spec.text.slice(0, type.startIndex - spec.startIndex) + type.firstChild?.text;
  const signature = `type ${head} {${lines.map((line) => `\n\t${line}`).join("")}${lines.length > 0 ? "\n" : ""}}`;
  const parts = shown.flatMap((member) =>
    namesOf(member).map((part): Item => {
      return { name: part, owner: name, signature, doc: docOf(member), leadsTo: typesIn(member), isPart: true };
    }),
  );
  return [{ name, signature, doc, leadsTo: embedded.flatMap(typesIn) }, ...parts];
}

function valueItems(spec: SyntaxNode, doc: string | undefined): Item[] {
  const keyword = spec.type === "const_spec" ? "const" : "var";
  // A constant with no value repeats the one before it.
  const earlier = spec.parent?.namedChildren.filter(
    (each) => each.startIndex <= spec.startIndex && field(each, "value"),
  );
  const type = field(spec, "type") ?? (keyword === "const" ? field(earlier?.at(-1), "type") : undefined);
  const value = field(spec, "value");
  const isPlain = keyword === "const" && value?.namedChildCount === 1 && value.descendantsOfType(STRINGS).length === 0;
  const tail = `${type ? ` ${type.text}` : ""}${value ? ` = ${isPlain ? value.text : "…"}` : ""}`;
  const leadsTo = [...typesIn(type), ...typesIn(value)];
  return namesOf(spec).map((name) => ({ name, signature: `${keyword} ${name}${tail}`, doc, leadsTo }));
}

export function itemsIn(root: SyntaxNode): Item[] {
  const items = root.namedChildren.flatMap((node) => {
    if (node.type === "function_declaration" || node.type === "method_declaration") return functionItem(node);
    const specs = node.namedChildren.flatMap((child) => (child.type === "var_spec_list" ? child.namedChildren : child));
    return specs.flatMap((spec) => {
      const itemsOf = /^type_(spec|alias)$/.test(spec.type)
        ? typeItems
        : /^(var|const)_spec$/.test(spec.type) && valueItems;
      return itemsOf ? itemsOf(spec, docOf(spec) ?? docOf(node)) : [];
    });
  });
  return items.filter(({ name }) => isExported(name));
}
