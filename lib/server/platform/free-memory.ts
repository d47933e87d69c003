import { getHeapStatistics, setFlagsFromString } from "node:v8";
import { runInNewContext } from "node:vm";
import { perProcess } from "@/lib/core/per-process";

const MEGABYTE = 2 ** 20;
const GARBAGE_BYTES = 300 * MEGABYTE;
const GROWTH_PERCENT = { least: 15, most: 200 };
const SMALL_HEAP_BYTES = 150 * MEGABYTE;
const SPENT_BYTES = { minor: 2 * MEGABYTE, major: 16 * MEGABYTE };
const LOOK_EVERY_MS = 1000;

const heapBytes = (): number => getHeapStatistics().used_heap_size;

/** For a process that runs for long, before it opens the database. */
export function limitMemory(): void {
  // Optimising Prisma's WebAssembly would take 50 MB for good, and its results are kept anyway.
  setFlagsFromString("--no-wasm-dynamic-tiering");
  setFlagsFromString("--no-wasm-tier-up");
  // Node would let its heap grow to four times what is in use. This allows about the same garbage at any size.
  const setGrowth = (): void => {
    const percent = Math.round((100 * GARBAGE_BYTES) / heapBytes());
    setFlagsFromString(
      `--heap-growing-percent=${Math.min(Math.max(percent, GROWTH_PERCENT.least), GROWTH_PERCENT.most)}`,
    );
  };
  setGrowth();
  setInterval(setGrowth, LOOK_EVERY_MS).unref();
}

function collect(type: "minor" | "major"): void {
  const gc = perProcess("collector", () => {
    setFlagsFromString("--expose-gc");
    return runInNewContext("gc") as (options?: { type: "minor" }) => void;
  });
  if (type === "minor") gc({ type });
  else gc();
}

let spentBytes = 0;

/**
 * After each large read. Spent buffers weigh next to nothing in the heap, so Node lets them pile up, and the system never
 * gets that room back. The driver's own go only in a full collection, which is quick while the heap is small.
 */
export function freeBuffers(bytesRead: number): void {
  spentBytes += bytesRead;
  if (spentBytes < SPENT_BYTES.minor) return;
  const isDue = spentBytes >= SPENT_BYTES.major;
  if (isDue) spentBytes = 0;
  collect(isDue && heapBytes() < SMALL_HEAP_BYTES ? "major" : "minor");
}
