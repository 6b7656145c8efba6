/**
 * Short cuts for the programs, copybooks and jobs that open as most do. They are no rules of their own: where one gives
 * a content, the readers would give the same, at many times the cost.
 */
import type { Content } from "@/lib/inventory/contents";
import { OPENINGS } from "@/lib/kernels/generated/kernels";
import { type Constant, lazyKernel } from "@/lib/kernels/load-kernel";

interface OpeningsKernel extends Record<"INPUT" | "CAPACITY" | "PROGRAM" | "COPYBOOK" | "JOB", Constant> {
  opening(length: number, mereStart: boolean): number;
}

type Tell = (text: Uint8Array, mereStart: boolean) => Content | undefined;

function startKernel(): Tell {
  const kernel = lazyKernel<OpeningsKernel>(OPENINGS)();
  if (!kernel) return () => undefined;
  const { exports, bytes } = kernel;
  const [input, capacity] = [exports.INPUT.value, exports.CAPACITY.value];
  const contents: (Content | undefined)[] = [];
  contents[exports.PROGRAM.value] = "cobol-program";
  contents[exports.COPYBOOK.value] = "cobol-copybook";
  contents[exports.JOB.value] = "jcl-job";
  return (text, mereStart) => {
    bytes.set(text.length > capacity ? text.subarray(0, capacity) : text, input);
    return contents[exports.opening(Math.min(text.length, capacity), mereStart)];
  };
}

let tell: Tell | undefined;

/** What a text starts as: its first telling line fits that content. */
export function usualStart(text: Uint8Array): Content | undefined {
  tell ??= startKernel();
  return tell(text, true);
}

/** What a glance finds a text plainly to be. */
export function usualOpening(text: Uint8Array): Content | undefined {
  tell ??= startKernel();
  return tell(text, false);
}
