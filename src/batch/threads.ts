import { availableParallelism } from "node:os";
import { setImmediate as nextTurn } from "node:timers/promises";
import { Worker } from "node:worker_threads";
import { codeOf, reasonOf } from "./file-errors.js";
import {
  FileStages,
  type Outcome,
  type StageFile,
  type StageSetup,
  type StageValues,
  type Task,
} from "./file-stages.js";
import { UNCLAIMED, workThrough, type SharedTask } from "./work-queue.js";
import type { WorkerReply, WorkerRequest, WorkerSetup } from "./worker.js";

const MAIN_THREAD = 1;
/** A worker must load and warm up its own copy of the code, which only this much source repays. */
const BYTES_PER_THREAD = 1_000_000;
const MAX_DEFAULT_THREADS = 8;
const LARGE_JOB_BYTES = 1_000_000;
/** How long the main thread works before it looks at its messages and at Ctrl-C. */
const TURN_MILLISECONDS = 50;

function sizeOfAll(files: readonly StageFile[]): number {
  return files.reduce((sum, { bytes }) => sum + bytes.length, 0);
}

export function isLargeJob(files: readonly StageFile[]): boolean {
  return sizeOfAll(files) > LARGE_JOB_BYTES;
}

export function threadCount(files: readonly StageFile[], jobs: number | undefined): number {
  const bytes = sizeOfAll(files);
  const suitable = Math.min(availableParallelism(), MAX_DEFAULT_THREADS, Math.floor(bytes / BYTES_PER_THREAD));
  return Math.max(1, Math.min(jobs ?? suitable, files.length));
}

/** A task under way. */
interface Running extends SharedTask {
  readonly outcomes: Map<number, Outcome>;
  /** Tells the main thread, once it has no file left to take, that a worker has replied or died. */
  wake?: () => void;
}

/** The main thread and its workers, which all work through each task. */
export class Threads {
  private readonly workers = new Set<Worker>();
  private running: Running | undefined;

  private constructor(
    readonly main: FileStages,
    private readonly files: readonly StageFile[],
  ) {}

  /** Throws UsageError. */
  static async start(
    files: readonly StageFile[],
    common: Omit<StageSetup, "keepsTrees">,
    count: number,
  ): Promise<Threads> {
    // Many trees cost the collector more than a second parse does.
    const setup = { ...common, keepsTrees: count === 1 && !isLargeJob(files) };
    const threads = new Threads(await FileStages.create(setup), files);
    threads.main.open(files);
    for (let thread = MAIN_THREAD + 1; thread <= count; thread++) threads.startWorker({ thread, setup });
    if (count > 1)
      threads.tellWorkers({
        files: files.map(({ path, bytes, isConverted, isUnasked }) => ({ path, bytes, isConverted, isUnasked })),
      });
    return threads;
  }

  /** The outcome for each of the task's files, by index. */
  async run<Stage extends Task["stage"]>(
    request: Task & { readonly stage: Stage },
    onProgress: (done: number) => void,
  ): Promise<ReadonlyMap<number, Outcome<StageValues[Stage]>>> {
    const sizeOf = (index: number): number => this.files[index]!.bytes.length;
    // Large files first, so that no thread starts one when the others are about to finish.
    const task = { ...request, files: request.files.toSorted((a, b) => sizeOf(b) - sizeOf(a) || a - b) };
    const claims = new Int32Array(new SharedArrayBuffer(this.files.length * Int32Array.BYTES_PER_ELEMENT));
    const outcomes = new Map<number, Outcome>();
    const running: Running = (this.running = { task, claims, outcomes });
    const totalSize = task.files.reduce((sum, index) => sum + sizeOf(index), 1);
    onProgress(0);
    if (task.files.length > 0) this.tellWorkers({ task, claims });

    let turnStart = performance.now();
    for (const [index, outcome] of workThrough(running, MAIN_THREAD, this.main, this.files)) {
      outcomes.set(index, outcome);
      if (performance.now() - turnStart < TURN_MILLISECONDS) continue;
      await nextTurn();
      onProgress(
        task.files.reduce((sum, each) => sum + (claims[each] === UNCLAIMED ? 0 : sizeOf(each)), 0) / totalSize,
      );
      turnStart = performance.now();
    }
    while (outcomes.size < task.files.length) await new Promise<void>((resolve) => (running.wake = resolve));
    this.running = undefined;
    return outcomes as Map<number, Outcome<StageValues[Stage]>>;
  }

  stop(): void {
    for (const worker of this.workers) void worker.terminate();
  }

  private tellWorkers(request: WorkerRequest): void {
    for (const worker of this.workers) worker.postMessage(request);
  }

  private startWorker(workerData: WorkerSetup): void {
    const worker = new Worker(new URL("./worker.js", import.meta.url), { workerData });
    let cause = "it was told to exit";
    this.workers.add(worker);
    worker.on("message", ([index, outcome]: WorkerReply) => {
      this.running?.outcomes.set(index, outcome);
      this.running?.wake?.();
    });
    worker.on("error", (error) => {
      cause = codeOf(error) === "ERR_WORKER_OUT_OF_MEMORY" ? "it ran out of memory" : reasonOf(error);
    });
    // Node delivers all of a worker's messages before this.
    worker.on("exit", () => {
      this.workers.delete(worker);
      if (!this.running) return;
      const { task, claims, outcomes, wake } = this.running;
      const lost = task.files.find((index) => claims[index] === workerData.thread && !outcomes.has(index));
      if (lost !== undefined)
        outcomes.set(lost, { error: { message: `the thread that was converting it died: ${cause}` } });
      wake?.();
    });
  }
}

/** One copy of the sources, which every worker reads. */
export function inSharedMemory<File extends StageFile>(files: readonly File[]): File[] {
  const memory = new Uint8Array(new SharedArrayBuffer(sizeOfAll(files)));
  let used = 0;
  return files.map((file) => {
    memory.set(file.bytes, used);
    return { ...file, bytes: memory.subarray(used, (used += file.bytes.length)) };
  });
}
