/** What a module declares, as signatures with their docstrings. No body or string of its code is among them. */
import { type Item, openingOf } from "../../project-items.ts";
import { replace, withReplacements } from "../../rules/replacements.ts";
import { contains, field, type SyntaxNode } from "../../syntax.ts";
import { dedented } from "../statements.ts";

const PLAIN_VALUE = /^(-?[\d_.]+|True|False|None|\[\]|\{\}|\(\))$/;

/** The docstring of a module, a class or a function, and the row that it starts on. */
export function docstringOf(owner: SyntaxNode): { text: string; row: number } | undefined {
  const first = (field(owner, "body") ?? owner).namedChildren.find(({ type }) => type !== "comment");
  const string = first?.type === "expression_statement" ? first.firstNamedChild : undefined;
  const content =
    string?.type === "string" ? string.namedChildren.find(({ type }) => type === "string_content") : undefined;
  if (!content) return undefined;
  const [opening, ...rest] = content.text.split("\n");
  return { text: `${opening?.trim()}\n${dedented(rest.join("\n"))}`, row: content.startPosition.row };
}

/** Its examples are left out, since a card may ask for the result of one. */
export function paragraphsOf(docstring = ""): string[] {
  const paragraphs = docstring
    .split(/\n\s*\n/)
    .map((text) => text.replace(/^\s*>>>[\s\S]*/m, "").replaceAll("``", "`"));
  return paragraphs.filter((text) => text.trim() && !/^\s*Examples?:*[\s-]*$/.test(text));
}

/** A node's text up to `end`, on one line, with `...` for each value that is more than a number. */
function withoutValues(node: SyntaxNode, end = node.endIndex): string {
  const values = node
    .descendantsOfType(["default_parameter", "typed_default_parameter", "keyword_argument", "assignment"])
    .flatMap((each) => field(each, "value") ?? field(each, "right") ?? [])
    .filter(({ text }) => !PLAIN_VALUE.test(text));
  const strings = node
    .descendantsOfType("string")
    .filter(({ parent, text }) => parent?.type !== "type" || !/^.[\w.]+.$/.test(text));
  const hidden = [...values, ...strings, ...node.descendantsOfType("comment")].filter(
    ({ endIndex }) => endIndex <= end,
  );
  const cuts = hidden
    .filter((each, index) => !hidden.some((other, at) => contains(other, each) && (other.id !== each.id || at < index)))
    .map((each) => replace(each, each.type === "comment" ? " " : "..."))
    .map(({ from, to, text }) => ({ from: from - node.startIndex, to: to - node.startIndex, text }));
  const text = withReplacements(node.text.slice(0, end - node.startIndex), cuts) ?? "";
  return text.replace(/\s+/g, " ").replace(/\( /g, "(").replace(/,? \)/g, ")").replace(/: *$/, "");
}

export function definitionIn(statement: SyntaxNode): SyntaxNode | undefined {
  return [field(statement, "definition") ?? statement].find(({ type }) => /^(function|class)_definition$/.test(type));
}

function headOf(statement: SyntaxNode, definition: SyntaxNode): string {
  const decorators = statement.namedChildren.filter(({ type }) => type === "decorator");
  const colon = definition.children.find(({ type }) => type === ":");
  return [...decorators.map((each) => withoutValues(each).trim()), withoutValues(definition, colon?.endIndex)].join(
    "\n",
  );
}

function isPublic({ name }: Item): boolean {
  return !name.startsWith("_") || name.endsWith("__");
}

function typesIn(...nodes: (SyntaxNode | undefined)[]): string[] {
  return nodes.flatMap((node) => node?.text.match(/\b[A-Z]\w*/g) ?? []);
}

function itemsOf(statement: SyntaxNode, owner?: string): Item[] {
  const assignment = statement.firstNamedChild?.type === "assignment" ? statement.firstNamedChild : undefined;
  const variable = field(assignment, "left");
  if (assignment && variable?.type === "identifier") {
    const leadsTo = typesIn(field(assignment, "type"), field(field(assignment, "right"), "function"));
    return [{ name: variable.text, owner, signature: withoutValues(assignment), leadsTo, isPart: owner !== undefined }];
  }
  const definition = definitionIn(statement);
  if (!definition) return [];
  const name = field(definition, "name")?.text ?? "";
  const [head, doc] = [headOf(statement, definition), openingOf(paragraphsOf(docstringOf(definition)?.text))];
  if (definition.type === "function_definition") {
    const signature = owner ? head.replace(`def ${name}`, `def ${owner}.${name}`) : head;
    // With no annotation, what it returns may still name a class.
    const leadsTo = typesIn(field(definition, "return_type"), ...definition.descendantsOfType("return_statement"));
    return [{ name, owner, signature, doc, leadsTo, isImplied: name.startsWith("__") }];
  }
  const members = owner ? [] : (field(definition, "body")?.namedChildren ?? []).flatMap((each) => itemsOf(each, name));
  const shown = members.filter((each) => isPublic(each) && (each.isPart || each.name === "__init__"));
  const lines = shown.flatMap(({ signature }) => signature.replace(`def ${name}.`, "def ").split("\n"));
  const signature =
    lines.length > 0 ? [`${head}:`, ...lines].join("\n    ").replace(/\n {4}(?=class |@.*\n {4}class )/g, "\n") : head;
  return [{ name, owner, signature, doc, leadsTo: typesIn(field(definition, "superclasses")) }, ...members];
}

export function itemsIn(root: SyntaxNode): Item[] {
  return root.namedChildren.flatMap((statement) => itemsOf(statement)).filter(isPublic);
}
