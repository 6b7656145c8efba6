import type { Progress } from "@/lib/extraction/pipeline/extract-delivery";
import { counted, printable, printableJson, sized } from "@/lib/words";

export interface Watch {
  signal: AbortSignal;
  onProgress(progress: Progress): void;
}

export function showStatus(text: string): void {
  if (process.stderr.isTTY)
    process.stderr.write(`\r\x1b[K${printable(text).slice(0, (process.stderr.columns || 80) - 1)}`);
}

export function printJson(value: object): void {
  console.log(printableJson(JSON.stringify(value, null, 2)));
}

/** Runs long work with a progress line on a terminal, and lets Ctrl-C stop it in good order. */
export async function watched<T>(work: (watch: Watch) => Promise<T>): Promise<T> {
  const controller = new AbortController();
  const abort = (): void => controller.abort();
  process.once("SIGINT", abort).once("SIGTERM", abort);
  try {
    return await work({
      signal: controller.signal,
      onProgress: ({ members, bytes, file }) =>
        showStatus(`${counted(members, "member")}, ${sized(bytes)} read: ${file}`),
    });
  } finally {
    process.off("SIGINT", abort).off("SIGTERM", abort);
    showStatus("");
  }
}
