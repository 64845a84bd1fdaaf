import { splitTxtar } from "../../text/txtar.ts";
import type { Hazard, Reader } from "../language.ts";
import { parserFor } from "../syntax.ts";
import { hazardIn } from "./hazards.ts";
import { assemble, callOf, scanScript, sketchScript } from "./sketch.ts";
import { examplesIn } from "./stated-results.ts";
import { withoutTranscript } from "./transcripts.ts";

/** What JavaScript and TypeScript have in common. */
export async function openScriptReader(): Promise<Reader> {
  const parse = await parserFor("typescript");
  const hazardOf = (code: string): Hazard | undefined => {
    const hazards = splitTxtar(code, "").flatMap(({ text }) => parse(text, hazardIn) ?? []);
    return hazards.find(({ kind }) => kind === "outside") ?? hazards[0];
  };
  return {
    parse,
    scan: (code) => scanScript(code, parse),
    withoutMarkup: (code) => withoutTranscript(code, parse),
    examplesIn: (code) => examplesIn(code, parse, false),
    docsOf: () => [],
    parses: (code) => parse(code, (root) => !root.hasError),
    sketch: (code) => sketchScript(code, parse),
    assemble,
    callOf: (sketch, call) => callOf(sketch, call, parse),
    completeLesson: (code) => code,
    withImports: (code) => code,
    hazardOf,
  };
}
