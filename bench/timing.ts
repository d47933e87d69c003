import { defined } from "@/lib/core/problems";
import { clearCacheOn } from "@/lib/engine/cache";
import type { Market } from "@/lib/engine/market/market";

/** In milliseconds. CPU time counts the collector's and the compiler's threads, and not other programs. */
export interface Timing {
  clock: number;
  cpu: number;
}

/** With nothing remembered at the start. */
export function time(market: Market, work: () => unknown): Timing {
  clearCacheOn(market);
  const [start, used] = [performance.now(), process.cpuUsage()];
  work();
  const { user, system } = process.cpuUsage(used);
  return { clock: performance.now() - start, cpu: (user + system) / 1000 };
}

export function medianTime(market: Market, count: number, work: () => unknown): Timing {
  const runs = Array.from({ length: count }, () => time(market, work));
  const median = (kind: keyof Timing): number =>
    defined(runs.map((run) => run[kind]).sort((left, right) => left - right)[count >> 1], "a median");
  return { clock: median("clock"), cpu: median("cpu") };
}

export const show = ({ clock, cpu }: Timing): string =>
  `${clock.toFixed(0)} ms by the clock, ${cpu.toFixed(0)} ms of CPU`;

/** Other programs stretch the clock, and helper threads add to CPU time. An idle machine takes no more than the lesser. */
export const cost = ({ clock, cpu }: Timing): number => Math.min(clock, cpu);

export const verdict = (timing: Timing, target: number): string =>
  `${cost(timing) < target ? "" : "NOT "}under the target of ${target} ms`;
