import type { LanguageName } from "../deck/schema.ts";
import { go } from "./go/index.ts";
import type { Language } from "./language.ts";
import { rust } from "./rust/index.ts";

export const LANGUAGES: Record<LanguageName, Language> = { go, rust };
