/** What a program uses that the runner has to prepare for, and how many variations that calls for. */
import type { SyntaxNode } from "../syntax.ts";
import { importsIn } from "./names.ts";

const THREADS = /^(threading|concurrent|to_thread|run_in_executor)$/;
const SETS = /^(set|frozenset|keys|items|asyncio)$/;
/** Slow to import, and with no effect but to define things. */
const SHARED_IMPORTS =
  /^(asyncio|collections|contextlib|copy|dataclasses|decimal|enum|fractions|functools|json|re|typing)$/;
const SCHEDULES = 6;

export interface Traits {
  /** For the runner. */
  traits: string[];
  variations: number[];
}

/** A project's code may have sets, and is seen to start threads only when it runs. */
export function traitsOf(root: SyntaxNode, project?: { startsThreads: boolean }): Traits {
  const words = root.descendantsOfType("identifier").map(({ text }) => text);
  const hasThreads = project?.startsThreads || words.some((word) => THREADS.test(word));
  const hasSets =
    words.some((word) => SETS.test(word)) || root.descendantsOfType(["set", "set_comprehension"]).length > 0;
  const hasAsyncio = words.includes("asyncio");
  const imported = importsIn(root).flatMap(({ module }) => (SHARED_IMPORTS.test(module) ? `import ${module}` : []));
  const traits = [
    ...(hasThreads ? ["threads"] : []),
    ...(hasAsyncio ? ["asyncio"] : []),
    ...(hasAsyncio || words.includes("sleep") ? ["sleeps"] : []),
    ...new Set(imported),
  ];
  const count = hasThreads ? SCHEDULES : hasSets || project ? 2 : 1;
  return { traits, variations: Array.from({ length: count }, (_, index) => index + 1) };
}
