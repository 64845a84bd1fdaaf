/** Completes a fragment from the rest of its section. Only what the compiler says is missing is borrowed. */
import { faultsOf } from "../../../languages/language.ts";
import { type Piece, piecesOf, type Sketch } from "../../../languages/sketch.ts";
import { isRejection, type Rejection } from "../left-out.ts";
import type { Result } from "./found.ts";
import type { Trial } from "./trial.ts";

/** What is borrowed may need names in its turn, and a run shows only one missing name at a time. */
const MOST_ROUNDS = { withMain: 4, without: 7 };

function declaresAll(sketch: Sketch, { declares }: Piece): boolean {
  return declares.every((name) => piecesOf(sketch).some((piece) => piece.declares.includes(name)));
}

/** Whether a lender's methods are for the same type as the sketch has by that name. */
function sharesType(sketch: Sketch, lender: Sketch, name: string): boolean {
  const textIn = (owner: Sketch): string | undefined =>
    piecesOf(owner)
      .find(({ declares }) => declares.includes(name))
      ?.text.trim();
  return textIn(sketch) !== undefined && [undefined, textIn(sketch)].includes(textIn(lender));
}

/** The sketch with a lender's declaration of a name, or its methods of that name. Undefined if it has neither. */
function withLoan(sketch: Sketch, name: string, lender: Sketch, hasMain: boolean): Sketch | undefined {
  // A whole program's variables are its own affair.
  const takesNoStatements = hasMain && (sketch.entry || sketch.statements.length === 0);
  const offered = (takesNoStatements ? lender.declarations : piecesOf(lender)).filter(
    (piece) => piece.wellFormed && !declaresAll(sketch, piece),
  );
  const declaration = offered.findLast(({ declares }) => declares.includes(name));
  if (hasMain && declaration && lender.statements.includes(declaration)) {
    return { ...sketch, statements: [declaration, ...sketch.statements] };
  }
  const declared = declaration ? { ...sketch, declarations: [declaration, ...sketch.declarations] } : sketch;
  // Some methods, such as the one that prints a value, are called without being named.
  const methods = offered.filter(
    ({ attached }) =>
      attached &&
      sharesType(declared, lender, attached.type) &&
      (attached.members.length === 0 ? attached.type === name : attached.members.includes(name)),
  );
  if (!declaration && methods.length === 0) return undefined;
  return { ...declared, declarations: [...declared.declarations, ...methods] };
}

/** What was borrowed comes first, in the order that the document has it. Lenders are given nearest first. */
function inWrittenOrder(sketch: Sketch, own: Sketch, lenders: Sketch[], hasMain: boolean): Sketch {
  const order = [...lenders.toReversed(), own].flatMap(piecesOf);
  const isDeclaration = (piece: Piece): boolean =>
    [own, ...lenders].some(({ declarations }) => declarations.includes(piece));
  const sorted = (pieces: Piece[]): Piece[] => pieces.toSorted((a, b) => order.indexOf(a) - order.indexOf(b));
  const isOneList = !hasMain && !piecesOf(sketch).every(isDeclaration);
  if (isOneList) return { ...sketch, declarations: [], statements: sorted(piecesOf(sketch)) };
  return { ...sketch, declarations: sorted(sketch.declarations), statements: sorted(sketch.statements) };
}

export interface Completed {
  result: Result | Rejection;
  borrowed: Piece[];
}

export async function completed(own: Sketch, trial: Trial): Promise<Completed> {
  const { language } = trial.block;
  const lenders = trial.neighbours.filter(({ unit = "main" }) => !own.entry || unit === "main");
  const rounds = language.hasMain ? MOST_ROUNDS.withMain : MOST_ROUNDS.without;
  let sketch = own;
  let result = await trial.ofSketch(sketch);
  for (let round = 0; round < rounds && !isRejection(result); round++) {
    const missing = faultsOf(result.diagnosis).filter((fault) => language.kindOfError(fault) === "undefined");
    const before = sketch;
    for (const name of new Set(missing.flatMap((fault) => language.missingName(fault) ?? []))) {
      if (piecesOf(own).some(({ encloses }) => encloses?.includes(name))) continue;
      sketch = lenders.map((lender) => withLoan(sketch, name, lender, language.hasMain)).find(Boolean) ?? sketch;
    }
    if (sketch === before) break;
    sketch = inWrittenOrder(sketch, own, lenders, language.hasMain);
    result = await trial.ofSketch(sketch);
  }
  return { result, borrowed: piecesOf(sketch).filter((piece) => !piecesOf(own).includes(piece)) };
}
