import { type ChildProcess, fork } from "node:child_process";
import { setTimeout } from "node:timers/promises";
import { causeOf, toPdsError } from "@/lib/errors";
import { log } from "@/lib/log";
import { type Job, releaseJob, releaseSilentJobs, takeJob, updateJob, waitForWork } from "./queue";

const POLL_MS = 200;
const HEARTBEAT_MS = 2000;
const TIDY_EVERY_MS = 60 * 60 * 1000;
/** Two, so that a small delivery need not wait for a large one. */
const JOBS_AT_ONCE = 2;

export interface SupervisorOptions {
  /** The program that runs one job. It gets the job as a message. */
  program: string;
  /** Called at the start, after each job, and now and then. */
  tidy(): Promise<void>;
  signal: AbortSignal;
}

const COMPLAIN_EVERY_MS = 10_000;
let complainedAt = 0;

/** While the database is away every turn fails, five times a second. */
function logged(work: Promise<unknown>): Promise<unknown> {
  return work.catch((error) => {
    if (toPdsError(error).code === "UNAVAILABLE") {
      if (Date.now() - complainedAt < COMPLAIN_EVERY_MS) return;
      complainedAt = Date.now();
    }
    log.error({ cause: causeOf(error) }, "The worker will try again");
  });
}

/** Each in a loop of its own, so that a statement that waits for a lock or a silent connection holds up no other. */
async function repeat(work: () => Promise<unknown>, signal: AbortSignal): Promise<void> {
  while (!signal.aborted) {
    await logged(work());
    await setTimeout(HEARTBEAT_MS, undefined, { signal }).catch(() => {});
  }
}

interface JobProcess {
  child: ChildProcess;
  ended: Promise<unknown>;
}

const LEAN_HEAP = [
  // By default V8 lets a heap grow to four times what it holds, beside 48 MiB for new objects.
  "--heap-growing-percent=100",
  "--max-semi-space-size=4",
  // It would take rows that wait for their transaction to be lasting, and leave holes among what does last.
  "--no-allocation-site-pretenuring",
];
/** glibc would otherwise keep what each thread has freed, large buffers included. */
const LEAN_MALLOC = { MALLOC_ARENA_MAX: "2", MALLOC_MMAP_THRESHOLD_: "262144" };

function startProcess(program: string): JobProcess {
  const child = fork(program, {
    execArgv: [...process.execArgv, ...LEAN_HEAP],
    env: { ...LEAN_MALLOC, ...process.env },
  });
  return { child, ended: new Promise((resolve) => child.once("exit", resolve).on("error", resolve)) };
}

/** Runs queued jobs until the signal. Each gets a process, so that it can neither stall nor crash the web server. */
export async function superviseJobs({ program, tidy, signal }: SupervisorOptions): Promise<void> {
  const running = new Map<Job, JobProcess>();
  /** A process takes half a second to start, so the next job's is started while there is nothing to do. */
  let spare: JobProcess | undefined;
  let tidying = logged(tidy());
  let nextTidy = Date.now() + TIDY_EVERY_MS;
  const watching = repeat(releaseSilentJobs, signal);

  function start(job: Job): void {
    const { child, ended: exited } = spare?.child.connected ? spare : startProcess(program);
    spare = undefined;
    child.send(job);
    const began = performance.now();
    const alive = new AbortController();
    const beating = repeat(() => updateJob(job, {}), alive.signal);
    const ended = exited.then(async () => {
      alive.abort();
      const exit = child.signalCode ?? child.exitCode;
      if (exit === 0) log.info({ job, ms: Math.round(performance.now() - began) }, "A job ended");
      else if (!signal.aborted) log.warn({ job, exit }, "A job's process died");
      await beating;
      // A job that recorded its own end stays as it is. If this fails, its silence does the same.
      await logged(releaseJob(job));
      running.delete(job);
      nextTidy = 0;
    });
    running.set(job, { child, ended });
  }

  async function turn(): Promise<void> {
    if (Date.now() >= nextTidy) {
      nextTidy = Date.now() + TIDY_EVERY_MS;
      tidying = tidying.then(() => logged(tidy()));
    }
    const job = running.size < JOBS_AT_ONCE ? await takeJob() : undefined;
    if (job) start(job);
    else if (running.size === 0) spare ??= startProcess(program);
  }

  while (!signal.aborted) {
    await logged(turn());
    await waitForWork(POLL_MS);
  }
  const left = [...running.values(), ...(spare ? [spare] : [])];
  for (const { child } of left) child.kill();
  await Promise.all([watching, ...left.map(({ ended }) => ended)]);
}
