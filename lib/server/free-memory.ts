import { getHeapStatistics, setFlagsFromString } from "node:v8";
import { runInNewContext } from "node:vm";
import { perProcess } from "@/lib/core/per-process";

const GARBAGE_BYTES = 80 * 2 ** 20;
const GROWTH_PERCENT = { least: 15, most: 60 };
const LARGE_HEAP_BYTES = 300 * 2 ** 20;
const LOOK_EVERY_MS = 1000;

/** For a process that runs for long, before it opens the database. */
export function limitMemory(): void {
  // Optimising Prisma's WebAssembly would take 50 MB for good, and its results are kept anyway.
  setFlagsFromString("--no-wasm-dynamic-tiering");
  setFlagsFromString("--no-wasm-tier-up");
  // Node would let its heap grow to four times what is in use. This allows about the same garbage at any size.
  const setGrowth = (): void => {
    const percent = Math.round((100 * GARBAGE_BYTES) / getHeapStatistics().used_heap_size);
    setFlagsFromString(
      `--heap-growing-percent=${Math.min(Math.max(percent, GROWTH_PERCENT.least), GROWTH_PERCENT.most)}`,
    );
  };
  setGrowth();
  setInterval(setGrowth, LOOK_EVERY_MS).unref();
}

type Collect = (options?: { type: "minor" }) => void;

function collector(): Collect {
  return perProcess("collector", () => {
    setFlagsFromString("--expose-gc");
    return runInNewContext("gc") as Collect;
  });
}

/** Spent buffers weigh next to nothing in the heap, so Node lets them pile up. Freeing them takes a millisecond. */
export function freeBuffers(): void {
  collector()({ type: "minor" });
}

/** Between letting go of something large and making its successor, which can then take its room. */
export function freeHeap(): void {
  if (getHeapStatistics().used_heap_size > LARGE_HEAP_BYTES) collector()();
}
