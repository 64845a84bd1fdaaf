/** Finds every rule by where its file is. They are kept apart from their languages, since only `generate` needs them. */
import { groupBy } from "../../system/group.ts";
import type { Language } from "../language.ts";
import type { NamedRule, Rule } from "./rule.ts";

// With a type argument, Vitest would not see the glob, and would serve an old list of files from its cache.
const FILES = Object.entries<{ rule: Rule }>(import.meta.glob("../*/rules/*/*.ts", { eager: true }));

const RULES = groupBy(
  FILES.sort(([a], [b]) => (a < b ? -1 : 1)).map(([path, { rule }]) => {
    const [, language, , area = "", name = ""] = path.replace(/\.ts$/, "").split("/");
    return { ...rule, language, area, name };
  }),
  ({ language }) => language,
);

/** In the order of their paths. */
export function rulesOf(language: Language): NamedRule[] {
  return [language.extends, language.name].flatMap((name) => RULES.get(name) ?? []);
}
