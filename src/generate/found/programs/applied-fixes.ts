/** Applies an answer's fragment to the program that it corrects. */
import { type Piece, piecesOf, type Sketch } from "../../../languages/sketch.ts";
import { best, coverage, likeness } from "../similarity.ts";

const PATCH_LIKENESS = 0.6;

/** The base with the fragment's declarations in place of those of the same name. */
function withReplaced(base: Sketch, { declarations, imports }: Sketch): Sketch | undefined {
  const replacementOf = (old: Piece): Piece | undefined =>
    declarations.findLast(({ declares }) => declares.some((name) => old.declares.includes(name)));
  const changes = (old: Piece): boolean => (replacementOf(old)?.text ?? old.text).trim() !== old.text.trim();
  if (!base.declarations.some(changes)) return undefined;
  const merged = new Set([...base.declarations.map((old) => replacementOf(old) ?? old), ...declarations]);
  return { ...base, imports: [...base.imports, ...imports], declarations: [...merged] };
}

function namesOf(line: string): Set<string> {
  return new Set(line.match(/\w+/g));
}

/** The base with a fragment of one line in place of the line most like it. */
function withLine(base: Sketch, fragment: Sketch): Sketch | undefined {
  const [patch, ...others] = fragment.statements;
  if (!patch || others.length + fragment.declarations.length > 0 || patch.text.trim().includes("\n")) return undefined;
  const lines = piecesOf(base).flatMap((piece) => piece.text.split("\n").map((line) => ({ piece, line })));
  const score = ({ line }: { line: string }): number =>
    /[{,]$/.test(line) ? 0 : likeness(namesOf(line), namesOf(patch.text));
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

/** The base with the fragment's statements in place of those like them, if it has no others but what they need. */
function withStatements(base: Sketch, fragment: Sketch): Sketch | undefined {
  const onlyDeclares = fragment.statements.every(({ declares }) => declares.length > 0);
  const areAlike = (piece: Piece, old: Piece): boolean => {
    const [own, olds] = [namesOf(piece.text), namesOf(old.text)];
    const doesTheSame = [...own][0] === [...olds][0] || coverage(olds, own) === 1;
    const redeclares = onlyDeclares && piece.declares.some((name) => old.declares.includes(name));
    return redeclares || (doesTheSame && likeness(own, olds) >= PATCH_LIKENESS);
  };
  const isReplaced = (old: Piece): boolean => fragment.statements.some((piece) => areAlike(piece, old));
  const kept = base.statements.filter((old) => !isReplaced(old));
  const matched = fragment.statements.filter((piece) => base.statements.some((old) => areAlike(piece, old)));
  const isNeeded = ({ declares }: Piece): boolean =>
    matched.some(({ uses }) => uses.some((name) => declares.includes(name)));
  if (kept.length === 0 || !fragment.statements.every((piece) => matched.includes(piece) || isNeeded(piece)))
    return undefined;
  const statements = kept.toSpliced(base.statements.findIndex(isReplaced), 0, ...fragment.statements);
  return { ...(withReplaced(base, fragment) ?? base), statements };
}

/** The ways to apply a fragment to a program. An answer may change a function in one block, and its call in the next. */
export function applications(base: Sketch, fragment: Sketch, previous: Sketch | undefined): Sketch[] {
  if (fragment.statements.length === 0) return [withReplaced(base, fragment) ?? []].flat();
  const bases = [base, (previous && withReplaced(base, previous)) ?? []].flat();
  return bases.flatMap((each) => withLine(each, fragment) ?? withStatements(each, fragment) ?? []);
}
