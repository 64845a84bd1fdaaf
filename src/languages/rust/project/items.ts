/** The public declarations of a Rust file, without bodies or the strings that they are given. */
import { type Item, openingOf } from "../../project-items.ts";
import { field, type SyntaxNode } from "../../syntax.ts";
import { stretchesOf } from "./doc-comments.ts";

const STRINGS = ["string_literal", "raw_string_literal"];
const FUNCTIONS = ["function_item", "function_signature_item"];
/** Traits that a program uses by printing, comparing, looping or dropping, without naming them. */
const UNNAMED = "Display Debug PartialEq PartialOrd Ord Iterator IntoIterator Deref Drop".split(" ");

/** The attributes and comments before an item. */
function preambleOf(node: SyntaxNode): SyntaxNode[] {
  const before = node.previousNamedSibling;
  return before && /^attribute_item$|_comment$/.test(before.type) ? [...preambleOf(before), before] : [];
}

function docOf(node: SyntaxNode): string | undefined {
  const comments = preambleOf(node).filter((each) => field(each, "outer"));
  const text = comments.map((each) => field(each, "doc")?.text.replace(/^ /, "").trimEnd() ?? "").join("\n");
  return openingOf(stretchesOf(text).flatMap(({ prose }) => prose));
}

function isPublic(node: SyntaxNode): boolean {
  return node.firstNamedChild?.text === "pub";
}

function typesIn(...nodes: (SyntaxNode | undefined)[]): string[] {
  return nodes.flatMap((node) => node?.descendantsOfType("type_identifier").map(({ text }) => text) ?? []);
}

/** What comes before one of its parts, on one line. */
function headOf(node: SyntaxNode, part: string): string {
  const head = node.text.slice(0, (field(node, part)?.startIndex ?? node.endIndex) - node.startIndex);
  return head
    .replace(/\/\/.*/g, "")
    .replace(/\s+/g, " ")
    .replace(/([(<]) |, ([)>])|[ ,;=]+$/g, "$1$2");
}

function functionItem(node: SyntaxNode, owner?: string, around?: string): Item {
  const head = headOf(node, "body");
  const leadsTo = typesIn(field(node, "return_type"), field(node, "parameters"));
  const signature = around ? `${around} {\n    ${head};\n}` : head;
  return { name: field(node, "name")?.text ?? "", owner, signature, doc: docOf(node), leadsTo, isCalled: true };
}

function dataItems(node: SyntaxNode, name: string): Item[] {
  const body = field(node, "body");
  const derives = preambleOf(node).filter(({ text }) => /^#\[(derive|non_exhaustive)\b/.test(text));
  const members = body?.namedChildren.filter(({ type }) => /^(field_declaration|enum_variant)$/.test(type)) ?? [];
  const shown = members.filter((member) => node.type === "enum_item" || isPublic(member));
  const lines = shown.map((member) => `${headOf(member, "").replace(/#\[.*?\] /g, "")},`);
  if (shown.length < members.length) lines.push("// and private ones");
  const whole =
    members.length > 0
      ? `${headOf(node, "body")} {${lines.map((line) => `\n    ${line}`).join("")}\n}`
      : headOf(node, "");
  const signature = [...derives.map(({ text }) => text), whole].join("\n");
  const parts = shown.map((member): Item => {
    const part = field(member, "name")?.text ?? "";
    return { name: part, owner: name, signature, doc: docOf(member), leadsTo: typesIn(member), isPart: true };
  });
  return [{ name, signature, doc: docOf(node), leadsTo: [] }, ...parts];
}

function memberItems(node: SyntaxNode, owner: string | undefined): Item[] {
  const isOpen = node.type === "trait_item" || field(node, "trait") !== undefined;
  const members = field(node, "body")?.namedChildren.filter((member) => isOpen || isPublic(member)) ?? [];
  const around = headOf(node, "body").replace(/ where .*/, "");
  return members.flatMap((member): Item | Item[] => {
    if (FUNCTIONS.includes(member.type)) return functionItem(member, owner, around);
    return member.type === "const_item" ? { ...valueItem(member), owner } : [];
  });
}

function valueItem(node: SyntaxNode): Item {
  const value = field(node, "value");
  const isPlain = node.type === "const_item" && value?.type !== "macro_invocation" && !value?.text.includes("\n");
  const tail = value ? ` = ${isPlain && value.descendantsOfType(STRINGS).length === 0 ? value.text : "…"}` : "";
  const signature = headOf(node, "value") + tail;
  return { name: field(node, "name")?.text ?? "", signature, doc: docOf(node), leadsTo: typesIn(field(node, "type")) };
}

function itemsOf(node: SyntaxNode): Item[] {
  const name = field(node, "name")?.text ?? "";
  if (node.type === "mod_item") return field(node, "body")?.namedChildren.flatMap(itemsOf) ?? [];
  if (node.type === "impl_item") {
    const owner = typesIn(field(node, "type"))[0];
    const whole = { name: "", owner, signature: headOf(node, "body"), doc: docOf(node), leadsTo: [], isImplied: true };
    return owner
      ? [...(UNNAMED.includes(typesIn(field(node, "trait"))[0] ?? "") ? [whole] : []), ...memberItems(node, owner)]
      : [];
  }
  if (node.type === "macro_definition" && preambleOf(node).some(({ text }) => text.startsWith("#[macro_export"))) {
    return [{ name, signature: `macro_rules! ${name}`, doc: docOf(node), leadsTo: [] }];
  }
  if (!isPublic(node)) return [];
  switch (node.type) {
    case "function_item":
      return [functionItem(node)];
    case "struct_item":
    case "enum_item":
      return dataItems(node, name);
    case "trait_item":
      return [{ name, signature: headOf(node, "body"), doc: docOf(node), leadsTo: [] }, ...memberItems(node, name)];
    case "const_item":
    case "static_item":
    case "type_item":
      return [valueItem(node)];
    default:
      return [];
  }
}

export function itemsIn(root: SyntaxNode): Item[] {
  return root.namedChildren.flatMap(itemsOf);
}
