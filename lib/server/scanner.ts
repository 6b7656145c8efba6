/** The program of the threads that help `check` or a job to scan members. */
import { parentPort } from "node:worker_threads";
import { helpToScan } from "@/lib/extraction/scan-threads";

parentPort?.once("message", helpToScan);
