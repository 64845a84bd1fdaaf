import type { Language } from "../language.ts";
import { parserFor } from "../syntax.ts";
import { importDeclaration, importedPaths, usedStandardPackages } from "./imports.ts";
import { openGoToolchain } from "./toolchain.ts";

/** A lesson that writes its own package clause or imports is taken at its word. */
async function completeLesson(code: string): Promise<string> {
  if (/^package\s/m.test(code)) return code;
  const parse = await parserFor("go");
  const paths = parse(code, (root) => (importedPaths(root).length > 0 ? [] : usedStandardPackages(root)));
  return `package main\n\n${importDeclaration(paths)}${code}`;
}

export const go: Language = { name: "go", openToolchain: openGoToolchain, completeLesson };
