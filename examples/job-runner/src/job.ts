/** Asks how many primes lie below a number. */
export interface Job {
  id: number;
  /** The least goes first. */
  priority: number;
  below: number;
  /** Stands for a fault such as running out of memory: so many attempts kill their worker. */
  crashes?: number;
}

/** What becomes of a job. Each has exactly one. */
export type Outcome =
  { status: 'done'; primes: number } | { status: 'failed'; error: string } | { status: 'refused' };

/** A job on its way to a worker. */
export interface Attempt {
  job: Job;
  /** How many workers have died while running it. */
  deaths: number;
}
