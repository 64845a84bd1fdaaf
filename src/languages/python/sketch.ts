/** A script has no `main`: its statements run in order, and definitions are among them. */
import { type Replacement, replace, withReplacements } from "../rules/replacements.ts";
import { type Piece, piecesOf, type Sketch } from "../sketch.ts";
import { field, type Parse, type SyntaxNode } from "../syntax.ts";
import { BUILTINS, bindingsIn, freeNames, IMPORTS, importsIn, ownBindings, readsIn, scopeOf } from "./names.ts";
import { calleeOf, definitionsOf, expressionOf, hasValue, MUTATORS } from "./results.ts";
import { dedented, statementsOf } from "./statements.ts";

const DEFINITION = /^(@|(async\s+)?def\s|class\s)/;
const MODULES =
  "abc asyncio collections contextlib copy dataclasses decimal enum functools itertools json math operator re";
const MEMBERS = {
  abc: "ABC abstractmethod",
  collections: "ChainMap Counter OrderedDict defaultdict deque namedtuple",
  contextlib: "contextmanager suppress",
  copy: "deepcopy",
  dataclasses: "dataclass field",
  decimal: "Decimal",
  enum: "Enum IntEnum",
  fractions: "Fraction",
  functools: "cached_property lru_cache partial reduce wraps",
  itertools: "groupby islice zip_longest",
  typing: "Any Callable ClassVar Dict List NamedTuple Optional Tuple Union",
};
/** Standard names that documents use without importing them. */
const STANDARD_MEMBERS = new Map(
  Object.entries(MEMBERS).flatMap(([module, names]) =>
    names.split(" ").map((name) => [name, `from ${module} import ${name}`] as const),
  ),
);

function pieceOf(text: string, parse: Parse): Piece {
  return parse(text, (root) => {
    const inner = bindingsIn(root).filter((each) => scopeOf(each).id !== root.id);
    const uses = readsIn(root).flatMap(({ text: name }) => (inner.some((each) => each.text === name) ? [] : name));
    // `n += 1` and `n = n + 1` need an earlier `n`, so they can't stand in for one.
    const isFresh = (name: string): boolean =>
      root.firstNamedChild?.type !== "expression_statement" || !uses.includes(name);
    const bound = [...ownBindings(root).map(({ text: name }) => name), ...importsIn(root).map(({ name }) => name)];
    const members = root.descendantsOfType("attribute").flatMap((each) => field(each, "attribute")?.text ?? []);
    return { text, declares: [...new Set(bound)].filter(isFresh), uses, members, wellFormed: !root.hasError };
  });
}

export function sketchPython(code: string, parse: Parse): Sketch {
  const plain = dedented(code);
  const rows = plain.split("\n");
  const all = statementsOf(plain, parse);
  const isImport = (text: string): boolean =>
    parse(text, (root) => !root.hasError && root.namedChildren.every(({ type }) => IMPORTS.includes(type)));
  const first = all.findIndex(({ text }) => !isImport(text));
  const imports = all.slice(0, first < 0 ? undefined : first).map(({ text }) => text);
  const pieces = all
    .slice(imports.length)
    .map(({ text, row }) => pieceOf(rows[row - 1] === "" ? `\n${text}` : text, parse));
  const onlyDefines = pieces.every(({ text }) => DEFINITION.test(text.trimStart()));
  return { imports, declarations: onlyDefines ? pieces : [], statements: onlyDefines ? [] : pieces };
}

/** What shows the effect of a statement that has no value. If it raises, its twin that does not needs something to print. */
function effectOf(statement: SyntaxNode): string | undefined {
  const inner = statement.firstNamedChild ?? undefined;
  if (statement.type === "assert_statement") return '"done"';
  if (MUTATORS.includes(calleeOf(inner) ?? "")) return readsIn(field(field(inner, "function"), "object"))[0]?.text;
  const isStore = statement.type === "expression_statement" && inner?.type.endsWith("assignment");
  const target = statement.type === "delete_statement" ? inner : isStore ? field(inner, "left") : undefined;
  if (target?.type === "subscript") return readsIn(target)[0]?.text;
  const isShown = target?.type === "attribute" || (target?.type === "pattern_list" && !target.text.includes("["));
  return isStore && isShown ? target.text.replace("*", "") : undefined;
}

/** A statement in brackets is one whose value the document shows. Code that prints nothing shows its values too. */
function printsFor(root: SyntaxNode): Replacement[] {
  const isSilent = !root.descendantsOfType("call").some((call) => calleeOf(call) === "print");
  return root.namedChildren.flatMap((statement) => {
    const written = expressionOf(statement);
    const marked = written?.type === "parenthesized_expression" ? written.firstNamedChild : undefined;
    const call = [marked, written].find((each) => each?.type === "call");
    const isLast = isSilent && !statement.nextNamedSibling;
    const value = call ? (marked || isLast) && hasValue(call) && call : isSilent && written;
    if (value) return replace(statement, `print(${value.text})`);
    const effect = isLast ? effectOf(call?.parent ?? statement) : undefined;
    return replace(statement, (call ?? statement).text + (effect ? `\nprint(${effect})` : ""));
  });
}

/** The code with an import for each name that lacks one, taken from `known` or else from the standard library. */
export function withImports(code: string, parse: Parse, known: string[] = []): string {
  const brings = (line: string, name: string): boolean =>
    parse(line, (root) => importsIn(root).some((each) => each.name === name));
  const importOf = ({ text: name, parent }: SyntaxNode): string | undefined => {
    const isModule = parent?.type === "attribute" && MODULES.split(" ").includes(name);
    return known.find((line) => brings(line, name)) ?? (isModule ? `import ${name}` : STANDARD_MEMBERS.get(name));
  };
  const lines = parse(code, (root) =>
    root.hasError
      ? []
      : freeNames(root).flatMap((name) => (BUILTINS.includes(name.text) ? [] : (importOf(name) ?? []))),
  );
  const [future = ""] = /^(from __future__ .*\n)*/.exec(code) ?? [];
  return future + [...new Set(lines), code.slice(future.length)].join("\n");
}

export function assemblePython(sketch: Sketch, neighbours: Sketch[], parse: Parse): string {
  const texts = [...new Set(sketch.imports), ...piecesOf(sketch).map(({ text }) => text)];
  const code = `${texts.join("\n").replace(/^\n+/, "")}\n`;
  const printed = parse(code, (root) => withReplacements(code, root.hasError ? [] : printsFor(root)) ?? code);
  return withImports(
    printed,
    parse,
    neighbours.flatMap(({ imports }) => imports),
  );
}

export function callOf({ declarations }: Sketch, call: string, parse: Parse): string | undefined {
  return parse(`${declarations.map(({ text }) => text).join("\n")}\n${call}\n`, (root) => {
    const made = expressionOf(root.lastNamedChild);
    const callee = definitionsOf(root, calleeOf(made)).find((each) => scopeOf(each).id === root.id);
    if (!made || !callee || root.hasError || callee.text.startsWith("async")) return undefined;
    const needsArguments = field(callee, "parameters")?.namedChildren.some(({ type }) => !/default|splat/.test(type));
    if (call.endsWith("()") && needsArguments) return undefined;
    return hasValue(made) ? `print(${call})` : call;
  });
}
