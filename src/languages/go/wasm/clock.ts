/** How time passes in one run. */
export interface Pace {
  /** The time of day at the start, in milliseconds since 1970. */
  start: number;
  /** On a slow machine work takes time, and a sleep ends late. On a fast one neither does. */
  isSlow: boolean;
}

const MILLISECOND = 1_000_000n;

export function processorNanoseconds(): bigint {
  const { user, system } = process.cpuUsage();
  return BigInt(user + system) * 1000n;
}

/** A program's only clock. Sleeping takes no real time, and the load on the machine does not show. */
export class Clock {
  private readonly busyAtStart = processorNanoseconds();
  private skipped = 0n;
  /** Nanoseconds that the program asked to sleep. */
  slept = 0n;

  constructor(private readonly pace: Pace) {}

  /** Nanoseconds since the start. No two readings are equal, and none is zero, as Go's runtime expects. */
  elapsed(): bigint {
    this.skipped += 50n;
    return this.skipped + (this.pace.isSlow ? processorNanoseconds() - this.busyAtStart : 0n);
  }

  timeOfDay(): bigint {
    return BigInt(this.pace.start) * MILLISECOND + this.elapsed();
  }

  sleep(nanoseconds: bigint): void {
    this.slept += nanoseconds;
    this.skipped += nanoseconds + (this.pace.isSlow && nanoseconds > 0n ? MILLISECOND : 0n);
  }
}
