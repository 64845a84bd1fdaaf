import { setImmediate } from "node:timers/promises";
import { afterWaitingProcesses } from "./process.ts";

interface Batch<Job, Result> {
  jobs: Job[];
  results: Promise<Result[]>;
}

/** Gathers the jobs that arrive while every processor is busy, and does them together. */
export class Batches<Job, Result> {
  private open: Batch<Job, Result> | undefined;

  constructor(
    private readonly most: number,
    private readonly doAll: (jobs: Job[]) => Promise<Result[]>,
  ) {}

  /** Undefined if the job has to be done alone: it found no company, or its batch did not get as far. */
  async add(job: Job): Promise<Result | undefined> {
    this.open ??= this.gather();
    const { jobs, results } = this.open;
    const index = jobs.push(job) - 1;
    if (jobs.length === this.most) this.open = undefined;
    return (await results)[index];
  }

  private gather(): Batch<Job, Result> {
    const jobs: Job[] = [];
    const results = setImmediate()
      .then(afterWaitingProcesses)
      .then(() => {
        if (this.open?.jobs === jobs) this.open = undefined;
        return jobs.length > 1 ? this.doAll(jobs) : [];
      });
    return { jobs, results };
  }
}
