/** Finds the parts of a program that bear on some of its pieces, by the names that they share. */
import { type Piece, piecesOf, type Sketch } from "../../../languages/sketch.ts";

function needs(piece: Piece, other: Piece): boolean {
  return other.declares.some((name) => piece.uses.includes(name));
}

/** Whether a piece names what another declares, or one of its methods. */
function leansOn(piece: Piece, other: Piece): boolean {
  const { attached } = other;
  if (!attached) return needs(piece, other);
  const { members, type } = attached;
  return members.length > 0 ? members.some((name) => piece.members.includes(name)) : piece.uses.includes(type);
}

function closure(start: Iterable<Piece>, all: Piece[], leadsTo: (piece: Piece, other: Piece) => boolean): Set<Piece> {
  const reached = new Set(start);
  for (const piece of reached) for (const other of all) if (leadsTo(piece, other)) reached.add(other);
  return reached;
}

/**
 * `needed`: the seeds and what they need. `users`: also what uses a seed. `sharers`: also every statement that shares
 * a variable with any of those.
 */
export type Breadth = "needed" | "users" | "sharers";

export function sliceOf(sketch: Sketch, seeds: Piece[], breadth: Breadth): Sketch {
  const all = piecesOf(sketch);
  const users = breadth === "needed" ? seeds : closure(seeds, all, (piece, other) => leansOn(other, piece));
  const kept = closure(users, all, (piece, other) => {
    // A method that nothing calls may be the one that is misspelt, or that has the wrong receiver.
    const isMethod = piece.declares.includes(other.attached?.type ?? "");
    const isSharer = breadth === "sharers" && sketch.statements.includes(piece) && needs(other, piece);
    return needs(piece, other) || isMethod || isSharer;
  });
  const keep = (pieces: Piece[]): Piece[] => pieces.filter((piece) => kept.has(piece));
  return { ...sketch, declarations: keep(sketch.declarations), statements: keep(sketch.statements) };
}
