/** What a program's syntax tree gives away to someone who does not know the rule. */
import { answerOf } from "../../../src/deck/outcome.ts";
import { field, isOnLine, parserFor } from "../../../src/languages/syntax.ts";
import { splitTxtar } from "../../../src/text/txtar.ts";

const NUMBERS = /^(int_literal|integer_literal|float_literal|integer|float|number)$/;
const STRINGS = /^(interpreted_string_literal|raw_string_literal|string_literal|string)$/;

const partsOf = (node) =>
  node.namedChildren
    .flatMap((child) => (child.type === "statement_list" ? child.namedChildren : [child]))
    .filter(({ type }) => !type.endsWith("comment"));

function tokensOf(node) {
  // TypeScript's keywords `string` and `number` have the same node types as its literals, but are not named.
  if (!node.isNamed) return [{ text: node.text, literal: false }];
  if (STRINGS.test(node.type)) return [{ text: node.text.slice(1, -1), literal: true }];
  if (node.childCount === 0) return [{ text: node.text, literal: NUMBERS.test(node.type) }];
  return node.type === "import_declaration" ? [] : node.children.flatMap(tokensOf);
}

/**
 * Where a line is: in which statement of `main`, or of the top level if there is no `main`, and how far down that.
 * Counting from the end keeps an added import or declaration from passing for a move.
 */
function placeOf(root, line) {
  const main = partsOf(root).find((node) => field(node, "name")?.text === "main" && field(node, "body"));
  const inMain = main && partsOf(field(main, "body")).some((node) => isOnLine(node, line));
  const parts = partsOf(inMain ? field(main, "body") : root).toReversed();
  const fromEnd = parts.findIndex((node) => isOnLine(node, line));
  return {
    name: `${inMain ? "main" : "top"} ${fromEnd} ${line - (parts[fromEnd]?.startPosition.row ?? 0)}`,
    first: Boolean(inMain) && fromEnd === parts.length - 1,
    late: Boolean(inMain || !main) && (fromEnd === 0 || fromEnd === 1),
  };
}

async function programOf({ language, code, outcome }) {
  // JavaScript is read with TypeScript's grammar.
  const parse = await parserFor(language === "javascript" ? "typescript" : language);
  const [{ text }] = splitTxtar(code, "main");
  return parse(text, (root) => {
    const tokens = tokensOf(root);
    return {
      code,
      answer: answerOf(outcome).trim().replaceAll("\n", " "),
      tokens: new Set(tokens.filter(({ literal }) => !literal).map((token) => token.text)),
      literals: tokens.filter(({ literal }) => literal).map((token) => token.text.trim()),
      blame: outcome.type === "compile-error" ? { line: outcome.line, ...placeOf(root, outcome.line) } : undefined,
    };
  });
}

/** A deck's code cards, each with its variants as `programs`. */
export function codeCardsOf({ cards }) {
  return Promise.all(
    cards
      .filter(({ variants }) => variants.length > 0)
      .map(async ({ id, kind, variants }) => ({ id, kind, programs: await Promise.all(variants.map(programOf)) })),
  );
}
