/** The runs that must all agree before an output counts as the program's own. */
import { insertAfter, replace, withReplacements } from "../rules/replacements.ts";
import { field, type SyntaxNode } from "../syntax.ts";
import { ON_CATCH, type Settings } from "./runner/report.ts";

export interface Variation {
  settings: Settings;
  env: Record<string, string>;
  /** A script is run in the global scope, as a browser would, and not as CommonJS. */
  isGlobal?: true;
  /** What the program depends on if this run disagrees with the plain one. */
  cause: string;
}

export const PLAIN: Variation = {
  settings: { epoch: Date.UTC(2031, 2, 4, 12, 30), tick: 0.05, random: [0, 1] },
  env: { TZ: "UTC", LC_ALL: "en_US.UTF-8" },
  cause: "chance",
};

const ELSEWHERE = [
  { zone: "Pacific/Kiritimati", locale: "tr_TR", epoch: Date.UTC(2038, 6, 17, 3, 7, 9, 333), tick: 1, least: 0 },
  { zone: "America/Los_Angeles", locale: "sv_SE", epoch: Date.UTC(2044, 11, 25, 21, 58, 44), tick: 0.3, least: 0.999 },
];
const CIRCUMSTANCES: [name: RegExp, what: string][] = [
  [/^Date$/, "the clock or the time zone"],
  [/^random$/, "random numbers"],
  [/^Intl$|^toLocale|^localeCompare$/, "the locale"],
];
/** These mean one thing in CommonJS, and another in the global scope. */
const OF_THE_HOST = /^(this|globalThis|global|eval|Function|arguments|delete)$/;

function wordsIn(root: SyntaxNode): string[] {
  const types = ["identifier", "property_identifier", "shorthand_property_identifier_pattern", "string_fragment"];
  return root.descendantsOfType([...types, "this", "delete", "catch"]).map(({ text }) => text);
}

function handlesErrors(root: SyntaxNode, words: string[]): boolean {
  const hasSecondHandler = (call: SyntaxNode): boolean =>
    field(field(call, "function"), "property")?.text === "then" && field(call, "arguments")?.namedChildCount === 2;
  return (
    words.some((word) => /^(catch|allSettled)$/.test(word)) ||
    root.descendantsOfType("call_expression").some(hasSecondHandler)
  );
}

/** The runs beside the plain one. A program that imports a project may do anything there. */
export function variationsOf(root: SyntaxNode, isScript: boolean, importsProject: boolean): Variation[] {
  const words = wordsIn(root);
  const met = CIRCUMSTANCES.filter(([name]) => importsProject || words.some((word) => name.test(word)));
  const causes = met.map(([, what]) => what);
  const variations: Variation[] = (causes.length > 0 ? ELSEWHERE : []).map(({ zone, locale, epoch, tick, least }) => ({
    settings: {
      epoch,
      tick,
      random: [least, least + 0.001],
      locale: !importsProject && causes.includes("the locale") ? locale.slice(0, 2) : undefined,
    },
    env: { TZ: zone, LC_ALL: `${locale}.UTF-8` },
    cause: causes.join(", or on "),
  }));
  if (importsProject || handlesErrors(root, words)) {
    const cause = "the engine's wording of an error, where only the error's name is the same everywhere";
    variations.push({ ...PLAIN, settings: { ...PLAIN.settings, rewords: true }, cause });
  }
  if (importsProject) {
    variations.push({
      ...PLAIN,
      settings: { ...PLAIN.settings, fillsEnvironment: true },
      cause: "an environment variable",
    });
  }
  const declaresValue = /\b(var|let|const|function)\s+(undefined|NaN|Infinity)\b/.test(root.text);
  if (isScript && !words.includes("require") && (declaresValue || words.some((word) => OF_THE_HOST.test(word)))) {
    variations.push({
      ...PLAIN,
      isGlobal: true,
      cause: "whether its top level is the global scope, as in a browser, or a file's, as in Node",
    });
  }
  return variations;
}

/** The code with each catch clause passing its error to the runner first. No line moves. */
export function withCatchesReported(root: SyntaxNode, code: string): string {
  const edits = root.descendantsOfType("catch_clause").flatMap((clause) => {
    const [parameter, brace] = [field(clause, "parameter"), field(clause, "body")?.firstChild];
    if (!brace) return [];
    const rebinding = `${parameter ? `let ${parameter.text.replaceAll("\n", " ")} = ` : ""}${ON_CATCH}(${ON_CATCH}Error);`;
    if (parameter?.type === "identifier") return [insertAfter(brace, `${ON_CATCH}(${parameter.text});`)];
    const named = parameter
      ? replace(parameter, `${ON_CATCH}Error`)
      : replace(clause.children[0] ?? clause, `catch(${ON_CATCH}Error)`);
    return [named, insertAfter(brace, rebinding)];
  });
  return withReplacements(code, edits) ?? code;
}
