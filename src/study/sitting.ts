import type { CardRef } from "../deck/catalog.ts";
import type { Progress } from "../progress/progress.ts";
import type { Random } from "./mix.ts";
import { type Action, advance, type Session, startSession, step, type World } from "./session.ts";

export interface Surroundings {
  progress: Progress;
  clock: () => number;
  random: Random;
}

/** A session joined to the learner's progress: what both the screens and the plain mode drive. */
export class Sitting {
  session: Session;

  constructor(
    cards: CardRef[],
    cram: boolean,
    private readonly surroundings: Surroundings,
  ) {
    this.session = startSession(cards, cram, this.world());
  }

  /** If the write fails, this throws and the session stays where it was. */
  act(action: Action): void {
    const { progress } = this.surroundings;
    const world = this.world();
    const { session, writes = [], leaves } = step(this.session, action, world);
    for (const write of writes) {
      if (write.type === "record") progress.record(write.change);
      if (write.type === "amend") progress.amend(write.review);
      if (write.type === "undo") progress.undo(world.now);
    }
    this.session = leaves ? advance(session, world) : session;
  }

  private world(): World {
    const { progress, clock, random } = this.surroundings;
    return { learner: progress, now: clock(), random };
  }
}
