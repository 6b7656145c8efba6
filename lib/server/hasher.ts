/** The program of the thread that helps a job to hash its package. */
import { parentPort } from "node:worker_threads";
import { hashAll } from "@/lib/extraction/outputs/package-hasher";

parentPort?.on("message", (request) => parentPort?.postMessage(hashAll(request)));
