import type { Language, Reader } from "../language.ts";
import { parserFor } from "../syntax.ts";
import { kindOfError, missingName } from "./endings.ts";
import { examplesIn } from "./examples.ts";
import { pythonHazard } from "./hazards.ts";
import { labelsIn } from "./labels.ts";
import { LOOKS } from "./looks.ts";
import { BUILTINS, IMPORTS } from "./names.ts";
import { pythonProjects } from "./project/index.ts";
import { assemblePython, callOf, sketchPython, withImports } from "./sketch.ts";
import { dedented, scanPython } from "./statements.ts";
import { openPythonToolchain } from "./toolchain.ts";

async function openReader(): Promise<Reader> {
  const parse = await parserFor("python");
  return {
    parse,
    scan: (code) => scanPython(code, parse),
    withoutMarkup: dedented,
    examplesIn: (code, isAsked = false, earlier = []) => examplesIn(code, isAsked, earlier, parse),
    docsOf: () => [],
    parses: (code) => parse(dedented(code), (root) => !root.hasError),
    sketch: (code) => sketchPython(code, parse),
    assemble: (sketch, { neighbours }) => assemblePython(sketch, neighbours, parse),
    callOf: (sketch, call) => callOf(sketch, call, parse),
    // A missing import is a NameError, which may be what a lesson is about.
    completeLesson: (code) => code,
    withImports: (code) => withImports(code, parse),
    hazardOf: (code) => parse(code, pythonHazard),
  };
}

export const python: Language = {
  name: "python",
  hasMain: false,
  knownPrograms: { printing: 'print(6 * 7, end="")\n', failing: "\n\nreturn 42\n" },
  aliases: ["python", "py", "python3", "py3", "pycon", "pycon3", "ipython", "ipython3", "python-repl", "doctest"],
  looks: LOOKS,
  attributesOf: (labels) => ({ areOwn: false, languageVersion: labels.find((label) => /^3\.\d+$/.test(label)) }),
  printing: /\bprint\(/,
  labelsIn,
  // The formatter is kept off the spots where it would tell.
  isLayoutTelling: false,
  predeclared: BUILTINS,
  errorsTellTheCause: false,
  nodeTypes: { header: IMPORTS, lists: ["module", "block"] },
  areas: [
    ["asyncio", "(await) @it"],
    ["generators", "[(yield) (generator_expression)] @it"],
    ["exceptions", "[(try_statement) (raise_statement)] @it"],
    ["classes", "(class_definition) @it"],
    ["scope", "[(global_statement) (nonlocal_statement) (lambda)] @it"],
    ["functions", "(function_definition) @it"],
    ["control-flow", "[(for_statement) (while_statement) (match_statement)] @it"],
    ["collections", "[(list) (dictionary) (set) (tuple)] @it"],
    ["expressions", "(module) @it"],
  ],
  myths: [],
  kindOfError,
  missingName,
  openReader,
  projects: pythonProjects,
  openToolchain: openPythonToolchain,
};
