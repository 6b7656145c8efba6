/** The program of the thread that helps `extract` to write files. */
import { workerData } from "node:worker_threads";
import { runWriter } from "@/lib/extraction/outputs/threaded-output";

runWriter(workerData);
