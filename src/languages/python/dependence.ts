/** Which of a script's top-level statements have a part in what another one does. */
import { enclosing, field, type SyntaxNode } from "../syntax.ts";
import { bindingsIn, IMPORTS, importsIn, loopBinding, ownBindings, readsIn, scopeOf } from "./names.ts";
import { calleeOf, MUTATORS, ownNodes } from "./results.ts";

const CHANGERS = new Set([
  ...MUTATORS,
  ..."pop popitem popleft setdefault send throw close next setattr delattr".split(" "),
  ..."__next__ __setitem__ __delitem__ __setattr__ extendleft rotate move_to_end subtract write".split(" "),
  ..."heapify heappush heappop insort".split(" "),
]);
/** These change nothing, unless they are given an iterator. */
const READERS = new Set(
  `print len type repr str int float bool list tuple dict set sorted sum min max abs round range isinstance copy count
  index find get keys values items upper lower strip split join replace format startswith endswith`.split(/\s+/),
);
const LAZY = new Set("iter __iter__ map filter zip enumerate reversed groupby islice chain".split(" "));

/** What one statement does, in terms that outlive its syntax tree. */
export interface Doing {
  binds: string[];
  /** With the variables that it assigns in scopes of its own, which a reader may take for the outer ones. */
  assigns: string[];
  /** With those that its functions read when they are called. */
  reads: string[];
  /** It only defines something: a function, a class or an import. */
  defines: boolean;
  /** Running it, or what it defines, may change an object or a variable that is not its own. */
  changes: boolean;
  /** It is a class with attributes that its instances share. */
  hasAttributes: boolean;
  calls: boolean;
  /** It calls something that is not known to leave all as it was. */
  isOpaque: boolean;
  /** What it makes is used up by being read. */
  isLazy: boolean;
  prints: boolean;
}

export function doingOf(statement: SyntaxNode): Doing {
  const root = statement.tree.rootNode;
  const outer = bindingsIn(statement).filter((each) => scopeOf(each).id === root.id);
  const isLocal = (use: SyntaxNode): boolean => {
    const scope = scopeOf(use);
    if (loopBinding(use, use.text)) return true;
    const isGlobal = scope.descendantsOfType("global_statement").length > 0;
    return (
      scope.id !== root.id && scope.type !== "class_definition" && !isGlobal && ownBindings(scope, use.text).length > 0
    );
  };
  const callees = statement.descendantsOfType("call").map((call) => calleeOf(call) ?? "");
  const has = (...types: string[]): boolean => statement.descendantsOfType(types).length > 0;
  const storesInside = statement.descendantsOfType("assignment").some((each) => {
    const isSetUp = field(scopeOf(each), "name")?.text === "__init__" && each.text.startsWith("self.");
    return !isSetUp && field(each, "left")?.descendantsOfType(["attribute", "subscript"]).length;
  });
  return {
    binds: [...outer.map(({ text }) => text), ...importsIn(statement).map(({ name }) => name)],
    assigns: bindingsIn(statement).flatMap((each) =>
      enclosing(each, "parameters", "lambda_parameters") ? [] : each.text,
    ),
    reads: readsIn(statement).flatMap((use) => (isLocal(use) ? [] : use.text)),
    defines: /_definition$/.test(statement.type) || IMPORTS.includes(statement.type),
    changes:
      storesInside ||
      has("augmented_assignment", "delete_statement", "global_statement", "nonlocal_statement") ||
      callees.some((name) => CHANGERS.has(name)),
    hasAttributes: statement.type === "class_definition" && ownNodes(statement, "assignment").length > 0,
    calls: callees.length > 0,
    isOpaque: callees.some((name) => !READERS.has(name)),
    isLazy: has("yield") || callees.some((name) => LAZY.has(name)) || has("generator_expression"),
    prints: callees.includes("print"),
  };
}

/** The statement at `at`, and those before it that bind what it reads. A function reads when it is called. */
export function sourcesOf(doings: Doing[], at: number): Set<number> {
  const found = new Set<number>();
  const seen = new Set<string>();
  const visit = (index: number, time: number): void => {
    if (index < 0 || seen.has(`${index} ${time}`)) return;
    seen.add(`${index} ${time}`);
    found.add(index);
    for (const name of doings[index]?.reads ?? []) {
      for (const before of new Set([index, doings[index]?.defines ? time : index])) {
        visit(
          doings.findLastIndex(({ binds }, other) => other < before && binds.includes(name)),
          time,
        );
      }
    }
  };
  visit(at, at);
  return found;
}

/**
 * The statements that bear on the one at `at`, in order: its sources, whatever may have changed one of them, and
 * whatever only seems to, since that is often the point. `suspects` are taken for changers too.
 */
export function sliceOf(doings: Doing[], at: number, suspects: number[] = []): number[] {
  const kept = sourcesOf(doings, at);
  const earlier = doings.slice(0, at).flatMap((doing, index) => {
    if (doing.defines) return [];
    const sources = [...sourcesOf(doings, index)];
    const others = sources.flatMap((source) => (source !== index && doings[source]) || []);
    const called = others.filter(({ defines }) => defines && doing.calls);
    const consumes = others.some(({ isLazy, defines }) => isLazy && !defines);
    const mayChange = suspects.includes(index) || consumes || [doing, ...called].some(({ changes }) => changes);
    const inner = called.flatMap(({ assigns, binds }) => assigns.filter((name) => !binds.includes(name)));
    return { index, sources, mayChange, assigns: [...doing.assigns, ...inner] };
  });
  const holdsState = (index: number): boolean => {
    const { defines, changes, hasAttributes } = doings[index] ?? {};
    return kept.has(index) && (!defines || changes === true || hasAttributes === true);
  };
  const isRead = (name: string): boolean => [...kept].some((index) => doings[index]?.reads.includes(name));
  const bears = ({ index, sources, mayChange, assigns }: (typeof earlier)[number]): boolean =>
    (mayChange && sources.some(holdsState)) ||
    assigns.some(
      (name) => isRead(name) && [...kept].some((other) => other < index && doings[other]?.binds.includes(name)),
    );
  for (let size = 0; size < kept.size; ) {
    size = kept.size;
    for (const source of earlier.filter(bears).flatMap(({ sources }) => sources)) kept.add(source);
  }
  return [...kept].sort((a, b) => a - b);
}

/** Whether no statement that a slice leaves out could have changed what is in it. A slice only guesses at that. */
export function isComplete(doings: Doing[], slice: number[]): boolean {
  return doings.slice(0, slice.at(-1)).every(({ defines, isOpaque }, at) => {
    if (slice.includes(at) || defines || !isOpaque) return true;
    return ![...sourcesOf(doings, at)].some((source) => slice.includes(source));
  });
}

/** Whether running the statement at `at` prints, by itself or through what it calls. */
export function isPrinting(doings: Doing[], at: number): boolean {
  const printsFor = (source: number): boolean =>
    doings[source]?.prints === true && (source === at || doings[source].defines);
  const sources = [...sourcesOf(doings, at)];
  // Making a generator runs none of it.
  const onlyMakes = doings[at]?.binds.length && sources.some((source) => source !== at && doings[source]?.isLazy);
  return !doings[at]?.defines && (onlyMakes ? printsFor(at) : sources.some(printsFor));
}
