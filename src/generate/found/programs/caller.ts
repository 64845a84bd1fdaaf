import { piecesOf, type Sketch } from "../../../languages/sketch.ts";
import { phrasesOf } from "../../../text/prose.ts";
import { type Block, proseOf } from "../read/blocks.ts";
import { prints } from "./found.ts";

/**
 * A block that only declares functions, with a `main` that calls one: the call that the prose quotes, or else the one
 * function that nothing calls, if it prints or the document asks about it.
 */
export function withCaller(sketch: Sketch, block: Block): Sketch | undefined {
  const { reader, span } = block;
  if (sketch.entry || sketch.statements.length > 0) return undefined;
  const quoted = phrasesOf(proseOf(block)).flatMap(({ text, code }) => (code && /^\w+\(.*\)$/.test(text) ? text : []));
  const isCalled = (name: string): boolean =>
    piecesOf(sketch).some(({ declares, uses }) => !declares.includes(name) && uses.includes(name));
  const uncalled = sketch.declarations
    .filter(({ text }) => span.isAsked || prints(text, block))
    .flatMap(({ declares }) => declares.filter((name) => !isCalled(name)))
    .flatMap((name) => reader.callOf(sketch, `${name}()`) ?? []);
  const [statement] = [
    ...quoted.flatMap((call) => reader.callOf(sketch, call) ?? []),
    ...(uncalled.length === 1 ? uncalled : []),
  ];
  return statement ? { ...sketch, statements: reader.sketch(statement).statements } : undefined;
}
