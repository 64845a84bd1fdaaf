import type { LanguageName } from "../deck/schema.ts";
import { UserError } from "../system/errors.ts";
import { LANGUAGE_WORDS } from "../text/languages.ts";
import { go } from "./go/index.ts";
import { javascript } from "./javascript/index.ts";
import type { Language } from "./language.ts";
import { python } from "./python/index.ts";
import { rust } from "./rust/index.ts";
import { typescript } from "./typescript/index.ts";

export const LANGUAGES: Record<LanguageName, Language> = { go, rust, javascript, typescript, python };

/** The language that a fence's tag or a file's extension names. */
export function languageCalled(alias: string): Language | undefined {
  return Object.values(LANGUAGES).find(({ aliases }) => aliases.includes(alias.toLowerCase()));
}

/** The language that a user names in an option. */
export function languageNamed(name: string): Language {
  const language = languageCalled(name);
  if (language) return language;
  throw new UserError(`"${name}" is not a language that doesit knows. Use ${Object.keys(LANGUAGES).join(", ")}.`, 2);
}

/** All their titles, with "or" before the last. */
export const ANY_LANGUAGE: string = new Intl.ListFormat("en-GB", { type: "disjunction" }).format(
  Object.values(LANGUAGES).map(({ name }) => LANGUAGE_WORDS[name].title),
);
