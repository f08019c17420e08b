export class OutOfTime extends Error {}

const PROGRESS_INTERVAL_MS = 100;

/** The time limit that all searches of one run share. */
export class Deadline {
  /** What is being worked on, for the progress line. */
  task = '';
  private readonly end: number;
  private nextProgress: number;

  constructor(
    seconds = Infinity,
    private readonly onProgress?: (task: string) => void,
  ) {
    const now = performance.now();
    this.end = now + seconds * 1000;
    this.nextProgress = now + PROGRESS_INTERVAL_MS;
  }

  /** Called at every step of a search; throws OutOfTime once the limit has passed. */
  tick(): void {
    const now = performance.now();
    if (now >= this.end) throw new OutOfTime();
    if (now < this.nextProgress) return;
    this.nextProgress = now + PROGRESS_INTERVAL_MS;
    this.onProgress?.(this.task);
  }
}

/** The result of the work, or undefined if time ran out. */
export function inTime<T>(work: () => T): T | undefined {
  try {
    return work();
  } catch (error) {
    if (error instanceof OutOfTime) return undefined;
    throw error;
  }
}
