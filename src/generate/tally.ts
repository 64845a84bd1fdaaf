import pLimit from "p-limit";

export type ShowProgress = (done: number, total: number) => void;

/** Enough to keep the judge supplied with programs to link together, and few enough to bound the memory. */
const IN_HAND = 40;

/** Works through pieces a few at a time, enough to keep the compilers busy, and shows each as it ends. */
export class Tally {
  private readonly inTurn = pLimit(IN_HAND);
  private done = 0;

  constructor(
    private readonly total: number,
    private readonly show: ShowProgress,
  ) {
    show(0, total);
  }

  map<Piece, Result>(pieces: Piece[], work: (piece: Piece) => Promise<Result>): Promise<Result[]> {
    return this.inTurn.map(pieces, async (piece) => {
      const result = await work(piece);
      this.show(++this.done, this.total);
      return result;
    });
  }
}
