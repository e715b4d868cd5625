import type { FileStages, Outcome, StageFile, Task } from "./file-stages.js";

/** In `claims`, a file that no thread has taken. Any other value is the number of the thread that took it. */
export const UNCLAIMED = 0;

/** A task as the threads share it. They take its files through shared memory, so none waits for a message. */
export interface SharedTask {
  readonly task: Task;
  /** By file index. */
  readonly claims: Int32Array;
}

/** Claims and does files of the task, one by one, until none is left. */
export function* workThrough(
  { task, claims }: SharedTask,
  thread: number,
  stages: FileStages,
  files: readonly StageFile[],
): Generator<[index: number, outcome: Outcome]> {
  for (const index of task.files) {
    if (Atomics.compareExchange(claims, index, UNCLAIMED, thread) !== UNCLAIMED) continue;
    yield [index, stages.run(task, index, files[index]!)];
  }
}
