import { setFlagsFromString } from "node:v8";

/** How much of a WebAssembly function runs before V8 optimizes it. */
const BUDGETS = { usual: 1_800_000, most: 2 ** 31 - 1 };

/**
 * Runs a process's first query, which loads Prisma's query compiler. V8 would optimize that WebAssembly at once, in 50 to
 * 90 MiB that are never given back, though Prisma keeps its plans and seldom runs it. A module keeps the budget that it
 * was loaded with, so the kernels are optimized as ever.
 */
export async function asFirstQuery<Result>(query: () => PromiseLike<Result>): Promise<Result> {
  setFlagsFromString(`--wasm-tiering-budget=${BUDGETS.most}`);
  try {
    return await query();
  } finally {
    setFlagsFromString(`--wasm-tiering-budget=${BUDGETS.usual}`);
  }
}
