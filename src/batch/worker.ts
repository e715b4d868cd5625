// The entry point of a worker thread.
import { parentPort, workerData } from "node:worker_threads";
import { FileStages, type Outcome, type StageFile, type StageSetup } from "./file-stages.js";
import { workThrough, type SharedTask } from "./work-queue.js";

export interface WorkerSetup {
  readonly thread: number;
  readonly setup: StageSetup;
}

/** First the files, whose bytes are in shared memory, and then each task. */
export type WorkerRequest = { readonly files: readonly StageFile[] } | SharedTask;
/** Each file's outcome is sent at once, so that a worker that dies loses only the one that it was at. */
export type WorkerReply = [index: number, outcome: Outcome];

const { thread, setup } = workerData as WorkerSetup;
const port = parentPort!;
const stages = await FileStages.create(setup);
let files: readonly StageFile[] = [];

port.on("message", (request: WorkerRequest) => {
  if ("files" in request) stages.open((files = request.files));
  else for (const reply of workThrough(request, thread, stages, files)) port.postMessage(reply satisfies WorkerReply);
});
