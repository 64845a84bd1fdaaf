/** Makes a fragment whole with what the rest of its thread declares. */
import { type Piece, piecesOf, type Sketch } from "../../languages/sketch.ts";
import { withPatched, withReplaced } from "./patch.ts";

export interface Completion {
  sketch: Sketch;
  /** `whole`: the block alone. `applied`: it is a change to an earlier program. `cut`: some of it was dropped. */
  how: "whole" | "borrowed" | "applied" | "cut";
  /** The pieces that came from other blocks. */
  foreign: Piece[];
}

/** A thread's other blocks, in order. */
export interface Context {
  earlier: Sketch[];
  /** Those of the earlier ones that are in the question. */
  asked: Sketch[];
  later: Sketch[];
  /** The block itself is in an answer to that question. */
  isAnswer: boolean;
}

/** Adds what the sketch needs, each name from the first lender that has it. */
function withBorrowed(own: Sketch, lenders: Sketch[]): Sketch {
  const declared = new Set(piecesOf(own).flatMap(({ declares }) => declares));
  const declarations: Piece[] = [];
  const statements: Piece[] = [];
  const take = (piece: Piece, lender: Sketch): void => {
    for (const name of piece.declares) declared.add(name);
    const isStatement = lender.statements.includes(piece);
    supply(piece, isStatement, isStatement ? [lender, ...lenders] : lenders);
    (isStatement ? statements : declarations).push(piece);
  };
  const supply = ({ uses }: Piece, isStatement: boolean, from: Sketch[]): void => {
    for (const name of uses) {
      for (const lender of from) {
        if (declared.has(name)) break;
        const offered = isStatement ? piecesOf(lender) : lender.declarations;
        const piece = offered.findLast(({ declares, wellFormed }) => wellFormed && declares.includes(name));
        if (piece) take(piece, lender);
      }
    }
  };
  for (const piece of piecesOf(own)) supply(piece, own.statements.includes(piece), lenders);
  // A method may mention others, so they are taken until no more are called for.
  for (let size = -1; size < declared.size; ) {
    size = declared.size;
    const mentioned = new Set([...piecesOf(own), ...declarations, ...statements].flatMap(({ members }) => members));
    for (const lender of lenders) {
      for (const piece of lender.declarations) {
        const { attached, declares, wellFormed } = piece;
        if (!attached || !wellFormed || !declared.has(attached.type) || declares.some((n) => declared.has(n))) continue;
        // Another block's type of the same name is another type, with methods of its own.
        const type = lender.declarations.find((other) => other.declares.includes(attached.type));
        const isOwnType = own.declarations.some((other) => other.declares.includes(attached.type));
        if (type && ![...own.declarations, ...declarations].some(({ text }) => text.trim() === type.text.trim()))
          continue;
        if (attached.members.length === 0 ? !isOwnType : attached.members.some((name) => mentioned.has(name)))
          take(piece, lender);
      }
    }
  }
  return {
    ...own,
    declarations: [...declarations, ...own.declarations],
    statements: [...statements, ...own.statements],
  };
}

/** The sketch with only the declarations that its statements lead to. */
export function pruned(sketch: Sketch): Sketch {
  if (sketch.statements.length === 0) return sketch;
  const needed = withBorrowed({ ...sketch, declarations: [] }, [sketch]).declarations;
  return { ...sketch, declarations: sketch.declarations.filter((piece) => needed.includes(piece)) };
}

/** The ways to complete a sketch, likeliest first. */
export function completionsOf(own: Sketch, { earlier, asked, later, isAnswer }: Context): Completion[] {
  const isSamePackage = ({ unit = "main" }: Sketch): boolean => !own.entry || unit === "main";
  const nearest = earlier.toReversed();
  // A fix is to the question's program: a line to its last attempt, a declaration to its first.
  const isPatch = own.statements.length > 0;
  // An attempt of one line is itself a patch, and no program to put another in.
  const programs = asked.filter((each) => each.statements.length !== 1 || each.declarations.length > 0 || each.entry);
  const bases = asked.length === 0 ? nearest : isPatch ? programs.toReversed() : asked;
  const apply = (base: Sketch): Sketch | undefined =>
    // Only an answer's declaration is a fix of mere declarations. Any other stands alone.
    isAnswer || isPatch || base.statements.length > 0 ? (isPatch ? withPatched : withReplaced)(base, own) : undefined;
  const [base, other] = (own.entry ? [] : bases).map((each) => withBorrowed(each, nearest)).filter(apply);
  // An answer may change a function in one block, and its call in the next.
  const [previous] = nearest;
  const prepared = base && isPatch && previous && !asked.includes(previous) ? withReplaced(base, previous) : undefined;
  const changed = [base, prepared, other].flatMap((each) => (each && apply(each)) ?? []);
  // A later declaration replaces an earlier one, but a new answer starts again from the question.
  const alone = [nearest, earlier].map((order) => withBorrowed(own, [...order, ...later].filter(isSamePackage)));
  const sketches = [...changed.map((sketch) => withBorrowed(sketch, nearest)), ...alone];
  const distinct = new Map(
    sketches.map((sketch) => [
      piecesOf(sketch)
        .map(({ text }) => text)
        .join(),
      sketch,
    ]),
  );
  return [...distinct.values()].map((sketch) => {
    const foreign = piecesOf(sketch).filter((piece) => !piecesOf(own).includes(piece));
    return { sketch, foreign, how: !alone.includes(sketch) ? "applied" : foreign.length > 0 ? "borrowed" : "whole" };
  });
}
