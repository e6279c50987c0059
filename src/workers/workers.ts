import { createRequire } from 'node:module';
import pLimit from 'p-limit';
import type { Piscina } from 'piscina';

export interface Budget {
  readonly seconds: number;
  readonly megabytes: number;
}

/** Why a job has no result. `busy` is a user who has too many waiting. */
export interface Overrun {
  readonly overrun: 'time' | 'memory' | 'busy';
}

const BUDGET: Budget = { seconds: 10, megabytes: 256 };

const THREADS = 3;
/** Node's default is twice this, and is no faster. */
const YOUNG_MEGABYTES = 24;
const IDLE_MS = 20_000;
const MOST_JOBS_EACH = 3;

/** Runs heavy jobs off the main thread. Each user has one thread at most, so nobody waits for another's solve. */
export class Workers {
  private pool: Promise<Piscina> | undefined;
  private readonly failures = new WeakMap<Piscina, unknown>();
  private readonly thread = pLimit(THREADS);
  private readonly lines = new Map<string, ReturnType<typeof pLimit>>();

  constructor(readonly budget: Budget = BUDGET) {}

  /** `job` names an export of the worker's entry file. */
  run<Output>(user: string, job: string, input: unknown): Promise<Output | Overrun> {
    return this.inLine(user, () => this.thread(() => this.withinBudget<Output>(job, input)));
  }

  /** Starts the task when the user's earlier ones have ended. */
  async inLine<Output>(user: string, task: () => Promise<Output>): Promise<Output | Overrun> {
    const line = this.lines.get(user) ?? pLimit(1);
    if (line.activeCount + line.pendingCount >= MOST_JOBS_EACH) return { overrun: 'busy' };
    this.lines.set(user, line);
    try {
      return await line(task);
    } finally {
      if (line.activeCount + line.pendingCount === 0) this.lines.delete(user);
    }
  }

  async close(): Promise<void> {
    await (await this.pool)?.destroy();
  }

  private async withinBudget<Output>(job: string, input: unknown): Promise<Output | Overrun> {
    this.pool ??= this.startPool();
    const pool = await this.pool;
    const signal = AbortSignal.timeout(this.budget.seconds * 1000);
    try {
      return await pool.run(input, { name: job, signal });
    } catch (fault) {
      if (signal.aborted) return { overrun: 'time' };
      const cause = this.failures.get(pool) ?? fault;
      if (isOutOfMemory(cause)) return { overrun: 'memory' };
      throw cause;
    }
  }

  private async startPool(): Promise<Piscina> {
    const { Piscina } = await import('piscina');
    const pool = new Piscina({
      filename: createRequire(import.meta.url).resolve('#worker'),
      minThreads: 0,
      maxThreads: THREADS,
      idleTimeout: IDLE_MS,
      // Where cores are few, everybody's clicks come before one user's solve.
      niceIncrement: 5,
      resourceLimits: { maxOldGenerationSizeMb: this.budget.megabytes, maxYoungGenerationSizeMb: YOUNG_MEGABYTES },
    });
    return pool.on('error', (fault) => this.abandon(pool, fault));
  }

  /** A thread that fails as it starts leaves its job waiting. So the jobs fail, and the next gets a new pool. */
  private abandon(pool: Piscina, fault: unknown): void {
    if (this.failures.has(pool)) return;
    this.failures.set(pool, fault);
    this.pool = undefined;
    void pool.destroy();
  }
}

function isOutOfMemory(fault: unknown): boolean {
  return fault instanceof Error && 'code' in fault && fault.code === 'ERR_WORKER_OUT_OF_MEMORY';
}
