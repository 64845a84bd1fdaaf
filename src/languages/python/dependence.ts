/** Which of a script's top-level statements have a part in what another one does. */
import { field, type SyntaxNode } from "../syntax.ts";
import { bindingsIn, IMPORTS, importsIn, ownBindings, readsIn, scopeOf } from "./names.ts";
import { calleeOf, MUTATORS } from "./results.ts";

const CHANGERS = new Set([
  ...MUTATORS,
  ..."pop popitem popleft setdefault send throw close next setattr delattr".split(" "),
]);
const LAZY = new Set("iter map filter zip enumerate reversed groupby islice chain".split(" "));

/** What one statement does, in terms that outlive its syntax tree. */
export interface Doing {
  binds: string[];
  /** With those that its functions read when they are called. */
  reads: string[];
  /** It only defines something: a function, a class or an import. */
  defines: boolean;
  /** Running it, or what it defines, may change an object or a variable that is not its own. */
  changes: boolean;
  /** What it makes is used up by being read. */
  isLazy: boolean;
  prints: boolean;
}

export function doingOf(statement: SyntaxNode): Doing {
  const root = statement.tree.rootNode;
  const outer = bindingsIn(statement).filter((each) => scopeOf(each).id === root.id);
  const isLocal = (use: SyntaxNode): boolean => {
    const scope = scopeOf(use);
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
    reads: readsIn(statement).flatMap((use) => (isLocal(use) ? [] : use.text)),
    defines: /_definition$/.test(statement.type) || IMPORTS.includes(statement.type),
    changes:
      storesInside ||
      has("augmented_assignment", "delete_statement", "global_statement", "nonlocal_statement") ||
      callees.some((name) => CHANGERS.has(name)),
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

/** The statements that the one at `at` needs, in order: its sources, and whatever may have changed one of them. */
export function sliceOf(doings: Doing[], at: number): number[] {
  const kept = sourcesOf(doings, at);
  const holdsState = (index: number): boolean => !doings[index]?.defines || doings[index].changes;
  const changers = doings.slice(0, at).flatMap(({ defines }, index) => {
    const sources = [...sourcesOf(doings, index)];
    const mayChange = (source: number): boolean | undefined =>
      source === index
        ? doings[source]?.changes
        : (doings[source]?.defines && doings[source].changes) || (doings[source]?.isLazy && !doings[source].defines);
    return !defines && sources.some(mayChange) ? [sources] : [];
  });
  for (let size = 0; size < kept.size; ) {
    size = kept.size;
    for (const sources of changers.filter((each) => each.some((source) => kept.has(source) && holdsState(source)))) {
      for (const source of sources) kept.add(source);
    }
  }
  return [...kept].sort((a, b) => a - b);
}

/** Whether running the statement at `at` prints, by itself or through what it calls. */
export function isPrinting(doings: Doing[], at: number): boolean {
  const printsFor = (source: number): boolean =>
    doings[source]?.prints === true && (source === at || doings[source].defines);
  return !doings[at]?.defines && [...sourcesOf(doings, at)].some(printsFor);
}
