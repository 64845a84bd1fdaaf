import type { Surroundings } from "../language.ts";
import { indented } from "../scan.ts";
import { mainFunction, paragraphs, type Sketch } from "../sketch.ts";
import { field, type Parse } from "../syntax.ts";
import { importDeclaration, importedName, importedPaths, qualifiers, standardImports } from "./imports.ts";
import { scanGo } from "./sketch.ts";
import { quietUnused } from "./unused.ts";

const MODULE = "example";

/** A lesson that writes its own package clause or imports is taken at its word. */
export function completeLesson(code: string, parse: Parse): string {
  if (/^package\s/m.test(code)) return code;
  const specs = parse(code, (root) => (importedPaths(root).length > 0 ? [] : standardImports(qualifiers(root))));
  return `package main\n\n${importDeclaration(specs)}${code}`;
}

/** A file with the standard packages that it uses imported, and no others. */
export function withImports(code: string, parse: Parse): string {
  return parse(code, (root) => {
    const used = qualifiers(root);
    const had = root.descendantsOfType("import_spec").map(({ text }) => text);
    const kept = had.filter((spec) => used.has(importedName(spec)) || /^[._] /.test(spec));
    const added = standardImports([...used].filter((name) => !had.some((spec) => importedName(spec) === name)));
    if (kept.length === had.length && added.length === 0) return code;
    const [clause] = root.descendantsOfType("package_clause");
    const body = code.slice((root.descendantsOfType("import_declaration").at(-1) ?? clause)?.endIndex);
    return `${clause?.text ?? ""}\n\n${importDeclaration([...kept, ...added])}${body.trimStart()}`;
  });
}

/** One file, and the thread's own packages that it imports. */
function fileOf(unit: string, sketch: Sketch, around: Surroundings, parse: Parse): { text: string; needs: Sketch[] } {
  const main = unit === "main" ? [mainFunction("func main()", sketch.statements)] : [];
  const written = paragraphs([...sketch.declarations.map(({ text }) => text), ...main]);
  const body = around.keepUnused ? written : parse(written, (root) => quietUnused(root, written));
  const needs: Sketch[] = [];
  const known = [sketch, ...around.neighbours].flatMap(({ imports }) => imports);
  const specs = [...parse(body, qualifiers)].flatMap((name) => {
    const own = around.neighbours.find((other) => other.unit === name && name !== unit && name !== "main");
    if (!own) return known.find((spec) => importedName(spec) === name) ?? standardImports([name]);
    needs.push(own);
    return `"${MODULE}/${name}"`;
  });
  const kept = sketch.imports.filter((spec) => around.keepUnused || /^[._] /.test(spec));
  return {
    text: indented(scanGo(`package ${unit}\n\n${importDeclaration([...specs, ...kept])}${body}`, parse), "\t"),
    needs,
  };
}

/** A main package, followed as txtar by any packages of the thread that it uses. */
export function assembleGo(sketch: Sketch, around: Surroundings, parse: Parse): string {
  const main = fileOf("main", sketch, around, parse);
  if (main.needs.length === 0) return main.text;
  let archive = `${main.text}-- go.mod --\nmodule ${MODULE}\n\ngo ${around.languageVersion}\n`;
  const packages = new Set(main.needs);
  for (const own of packages) {
    const { unit = "" } = own;
    const { text, needs } = fileOf(unit, own, around, parse);
    archive += `-- ${unit}/${unit}.go --\n${text}`;
    for (const need of needs) packages.add(need);
  }
  return archive;
}

export function callOf({ declarations }: Sketch, call: string, parse: Parse): string | undefined {
  return parse(paragraphs(declarations.map(({ text }) => text)), (root) => {
    const callee = root.namedChildren.find(
      (node) => node.type === "function_declaration" && call.startsWith(`${field(node, "name")?.text}(`),
    );
    if (!callee || call.endsWith("()") !== (field(callee, "parameters")?.namedChildCount === 0)) return undefined;
    return field(callee, "result") ? `fmt.Println(${call})` : call;
  });
}
