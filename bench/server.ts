import { type ChildProcess, spawn } from "node:child_process";
import { once } from "node:events";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { setTimeout } from "node:timers/promises";
import { PROGRAM } from "./contest";

function peakOf(pid: number | string | undefined): number {
  try {
    return Number(/VmHWM:\s+(\d+)/.exec(readFileSync(`/proc/${pid}/status`, "utf8"))?.[1] ?? 0) / 1024;
  } catch {
    return 0;
  }
}

/** A console whose source folder is the benchmark's, with one application and a library of programs, COBX. */
export class Server {
  /** In MiB, the most that a job's process has taken. */
  jobPeak = 0;

  private constructor(
    private readonly child: ChildProcess,
    private readonly folder: string,
    readonly url: string,
  ) {}

  static async during<T>(folder: string, work: (server: Server) => Promise<T>): Promise<T> {
    const env = { ...process.env, PDS_SOURCE_ROOT: folder, PDS_LOG_LEVEL: "warn", DATABASE_URL: "" };
    const child = spawn(process.execPath, [PROGRAM, "serve", "--port", "0", "--data", join(folder, "data")], {
      env,
      stdio: ["ignore", "pipe", "inherit"],
    });
    const exited = once(child, "exit");
    try {
      const url = await new Promise<string>((resolve, reject) => {
        child.stdout.on("data", (text) => /http\S+/.exec(text)?.forEach(resolve));
        exited.then(() => reject(new Error("The console did not start")));
      });
      const server = new Server(child, folder, url);
      await server.api("/applications", { name: "Estate" });
      await server.api("/libraries", { libraryExtension: "COBX", libraryContent: "cobol-program" });
      return await work(server);
    } finally {
      child.kill();
      await exited;
    }
  }

  get peak(): number {
    return peakOf(this.child.pid);
  }

  async api(
    path: string,
    body?: object,
    method = body ? "POST" : "GET",
  ): Promise<{ id: number; job?: { status: string; content?: object } }> {
    const response = await fetch(`${this.url}/api/v1${path}`, { method, body: body && JSON.stringify(body) });
    if (!response.ok) throw new Error(await response.text());
    return JSON.parse((await response.text()) || "{}");
  }

  async add(path: string): Promise<number> {
    return (await this.api("/applications/1/versions", { source: { location: this.folder, path } })).id;
  }

  /** Adds a version. Gives the seconds until its member list has answered, and until its job has ended. */
  async deliver(path: string): Promise<{ id: number; listed: number; ended: number }> {
    const start = performance.now();
    const seconds = (): number => (performance.now() - start) / 1000;
    const id = await this.add(path);
    const { pid } = this.child;
    let listed: number | undefined;
    for (;;) {
      const { job } = await this.api(`/versions/${id}`);
      if (job?.status === "failed") throw new Error(JSON.stringify(job));
      if (listed === undefined && (!job || job.content)) {
        await this.api(`/versions/${id}/members`);
        listed = seconds();
      }
      if (!job) return { id, listed: listed ?? seconds(), ended: seconds() };
      const children = readFileSync(`/proc/${pid}/task/${pid}/children`, "utf8").split(" ");
      this.jobPeak = Math.max(this.jobPeak, ...children.map(peakOf));
      await setTimeout(50);
    }
  }
}
