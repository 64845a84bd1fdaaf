import { type Scan, scanTree } from "../scan.ts";
import { type Piece, piecesOf, type Sketch } from "../sketch.ts";
import { contains, field, type Parse, type SyntaxNode } from "../syntax.ts";
import { PRINTING } from "./hazards.ts";
import { bindingOf, bindingsOf, mentionsIn, nodesOf } from "./names.ts";

const LEXICON = { comments: ["comment"], literals: ["string", "template_string", "regex"] };
const DECLARATION =
  /^(export )?(default )?(declare |abstract |async )?(function\b|(class|interface|type|enum|import) )/;

export function scanScript(code: string, parse: Parse): Scan {
  return parse(code, (root) => scanTree(root, code, LEXICON));
}

export function statementsOf(node: SyntaxNode | undefined): SyntaxNode[] {
  return node?.namedChildren.filter(({ type }) => type !== "comment" && type !== "empty_statement") ?? [];
}

/** `Dog.prototype.bark = ...` belongs with `Dog`. */
function attachmentOf(statement: SyntaxNode): Piece["attached"] {
  const target =
    statement.firstNamedChild?.type === "assignment_expression" && field(statement.firstNamedChild, "left");
  const type = /^([\w$]+)\.prototype\b/.exec(target ? target.text : "")?.[1];
  return type ? { type, members: [] } : undefined;
}

export function pieceOf(statement: SyntaxNode): Piece {
  const isOuter = (name: SyntaxNode): boolean => (bindingOf(name)?.scope.type ?? "program") === "program";
  const own = bindingsOf(statement).filter(({ name, scope }) => scope.type === "program" && contains(statement, name));
  const standsApart = statement.startPosition.row > (statement.previousSibling?.endPosition.row ?? Infinity) + 1;
  const attached = attachmentOf(statement);
  return {
    text: (standsApart ? "\n" : "") + statement.text,
    declares: attached ? [statement.text.split("=")[0]?.trim() ?? ""] : own.map(({ name }) => name.text),
    encloses: bindingsOf(statement).flatMap(({ name, scope, kind }) =>
      scope.type !== "program" && kind !== "parameter" && contains(statement, name) ? name.text : [],
    ),
    uses: mentionsIn(statement).flatMap((name) => (isOuter(name) ? name.text : [])),
    members: nodesOf(statement, "property_identifier").map(({ text }) => text),
    attached,
    wellFormed: !statement.hasError,
  };
}

export function sketchScript(code: string, parse: Parse): Sketch {
  const pieces = parse(code, (root): Piece[] => {
    const all = statementsOf(root).map(pieceOf);
    if (!root.hasError) return all;
    // The parser's guess at where a faulty statement ends must not change the text.
    const [declares, uses] = [all.flatMap((piece) => piece.declares), all.flatMap((piece) => piece.uses)];
    return [{ text: code.trim(), declares, uses, members: [], wellFormed: false }];
  });
  const onlyDeclares = pieces.every(({ text }) => DECLARATION.test(text.trim()));
  return { imports: [], declarations: onlyDeclares ? pieces : [], statements: onlyDeclares ? [] : pieces };
}

/** One statement to a line. A semicolon keeps apart two that would otherwise be read as one. */
export function joined(texts: string[]): string {
  const ended = texts.map((text, index) =>
    /^\s*[([`+/-]/.test(texts[index + 1] ?? "") && !text.endsWith(";") ? `${text};` : text,
  );
  return `${ended.join("\n").trim()}\n`;
}

export function assemble(sketch: Sketch): string {
  return joined(piecesOf(sketch).map(({ text }) => text));
}

export function callOf(sketch: Sketch, call: string, parse: Parse): string | undefined {
  const name = call.slice(0, call.indexOf("("));
  const declaration = sketch.declarations.findLast(({ declares }) => declares.includes(name));
  if (!declaration || parse(call, (root) => root.hasError)) return undefined;
  return parse(declaration.text, (root) => {
    const [callee] = nodesOf(root, "function_declaration");
    const needed = nodesOf(field(callee, "parameters"), "required_parameter").filter((each) => !field(each, "value"));
    if (!callee || (call.endsWith("()") && needed.length > 0)) return undefined;
    if (PRINTING.test(callee.text)) return `${call};`;
    const givesNothing = nodesOf(callee, "return_statement", "throw_statement").length === 0;
    return givesNothing ? undefined : `console.log(${call});`;
  });
}
