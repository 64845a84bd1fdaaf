/** Makes a fragment whole with what the rest of its thread declares. */
import type { Piece, Sketch } from "../../languages/sketch.ts";
import { best, likeness } from "../similarity.ts";

export interface Completion {
  sketch: Sketch;
  /** `whole`: nothing came from elsewhere. `applied`: the fragment is a change to an earlier program. */
  how: "whole" | "borrowed" | "applied";
}

const PATCH_LIKENESS = 0.6;

export function piecesOf({ declarations, statements }: Sketch): Piece[] {
  return [...declarations, ...statements];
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
        const isImplicit =
          attached.members.length === 0 && !own.declarations.some((d) => d.declares.includes(attached.type));
        if (isImplicit || attached.members.some((name) => mentioned.has(name))) take(piece, lender);
      }
    }
  }
  return {
    ...own,
    declarations: [...declarations, ...own.declarations],
    statements: [...statements, ...own.statements],
  };
}

/** The sketch with only the declarations that its statements, or the pieces to keep, lead to. */
export function pruned(sketch: Sketch, keep: Piece[] = []): Sketch {
  const needed = withBorrowed({ ...sketch, declarations: keep }, [sketch]).declarations;
  return { ...sketch, declarations: sketch.declarations.filter((piece) => needed.includes(piece)) };
}

/** The base with the fragment's declarations in place of those of the same name. */
function withReplaced(base: Sketch, { declarations, imports }: Sketch): Sketch | undefined {
  const replacementOf = (old: Piece): Piece | undefined =>
    declarations.findLast(({ declares }) => declares.some((name) => old.declares.includes(name)));
  if (!base.declarations.some(replacementOf)) return undefined;
  const merged = new Set([...base.declarations.map((old) => replacementOf(old) ?? old), ...declarations]);
  return { ...base, imports: [...base.imports, ...imports], declarations: [...merged] };
}

function tokensOf(line: string): Set<string> {
  return new Set(line.match(/\w+/g));
}

/** The base with a fragment of one line in place of the line most like it. */
function withPatched(base: Sketch, fragment: Sketch): Sketch | undefined {
  const [patch, ...others] = fragment.statements;
  if (!patch || others.length + fragment.declarations.length > 0 || patch.text.trim().includes("\n")) return undefined;
  const lines = piecesOf(base).flatMap((piece) => piece.text.split("\n").map((line) => ({ piece, line })));
  const score = ({ line }: { line: string }): number =>
    /[{,]$/.test(line) ? 0 : likeness(tokensOf(line), tokensOf(patch.text));
  const target = best(lines, score);
  if (!target || score(target) < PATCH_LIKENESS || target.line.trim() === patch.text.trim()) return undefined;
  const apply = (piece: Piece): Piece =>
    piece === target.piece
      ? {
          ...piece,
          text: piece.text.replace(target.line, () => patch.text.trim()),
          uses: [...piece.uses, ...patch.uses],
        }
      : piece;
  return { ...base, declarations: base.declarations.map(apply), statements: base.statements.map(apply) };
}

/** The ways to complete a sketch, likeliest first. `earlier` and `later` are the thread's other blocks, in order. */
export function completionsOf(own: Sketch, earlier: Sketch[], later: Sketch[]): Completion[] {
  const isLender = ({ unit }: Sketch): boolean => !unit || !own.unit || unit === own.unit || !own.entry;
  // A later declaration replaces an earlier one, but a new answer starts again from the question.
  const orders = [earlier.toReversed(), earlier].map((order) => [...order, ...later].filter(isLender));
  const alone = orders.map((lenders): Completion => {
    const sketch = withBorrowed(own, lenders);
    return { sketch, how: piecesOf(sketch).length > piecesOf(own).length ? "borrowed" : "whole" };
  });
  if (own.entry) return alone;
  const programs = earlier.filter(({ statements }) => statements.length > 0);
  const bases = new Set([programs.findLast(({ entry }) => entry), programs[0], programs.at(-1)]);
  const applied = [...bases].flatMap((base): Completion[] => {
    const whole = base && withBorrowed(base, earlier.toReversed());
    const changed = whole && (own.statements.length > 0 ? withPatched(whole, own) : withReplaced(whole, own));
    return changed ? [{ sketch: withBorrowed(changed, earlier.toReversed()), how: "applied" }] : [];
  });
  return [...applied, ...alone];
}
