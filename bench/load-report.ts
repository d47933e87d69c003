import { formatNumber } from "@/lib/core/format";
import { groupBy } from "@/lib/core/order";
import { defined } from "@/lib/core/problems";
import type { Group, Step } from "./browsing";

export interface Targets {
  /** At the 95th percentile. */
  ms: Partial<Record<Group, number>>;
  slowestPageMs: number;
  megabytes: number;
}

export const TARGETS: Record<"market" | "tenfold", Targets> = {
  market: { ms: { pages: 200, previews: 200, "public pages": 50 }, slowestPageMs: 1000, megabytes: 1024 },
  tenfold: { ms: { pages: 500, previews: 500, "public pages": 100 }, slowestPageMs: 3000, megabytes: 1536 },
};

export type Answer = Pick<Step, "group" | "name"> & { start: number; ms: number };

function percentile(answers: Answer[], share: number): number {
  const sorted = answers.map(({ ms }) => ms).sort((left, right) => left - right);
  return defined(sorted[Math.ceil(sorted.length * share) - 1], "an answer");
}

export function reportAnswers(answers: Answer[], targets: Targets): boolean {
  const ms = (own: Answer[], share: number): string => `${formatNumber(percentile(own, share))} ms`;
  const verdicts = [...groupBy(answers, ({ group }) => group)].map(([group, own]) => {
    const target = targets.ms[group];
    const met = !target || percentile(own, 0.95) <= target;
    const verdict = target ? `; ${met ? "" : "NOT "}within the target of ${target} ms` : "";
    console.log(
      `  ${own.length} ${group}: median ${ms(own, 0.5)}, 95th percentile ${ms(own, 0.95)}, slowest ${ms(own, 1)}${verdict}`,
    );
    const kinds = [...groupBy(own, ({ name }) => name)].sort(([, a], [, b]) => percentile(b, 1) - percentile(a, 1));
    for (const [name, those] of kinds.slice(0, 4))
      console.log(`    ${name}: median ${ms(those, 0.5)}, slowest ${ms(those, 1)} of ${those.length}`);
    return met;
  });
  const slowest = Math.max(...answers.filter(({ group }) => group !== "previews").map((answer) => answer.ms));
  const isQuick = slowest <= targets.slowestPageMs;
  console.log(
    `  The slowest page of all: ${formatNumber(slowest)} ms; ${isQuick ? "" : "NOT "}within the target of ${targets.slowestPageMs} ms`,
  );
  return isQuick && verdicts.every(Boolean);
}

export function reportMemory(peaks: Record<string, number>, { megabytes }: Targets): boolean {
  for (const [name, peak] of Object.entries(peaks))
    console.log(
      `${name}: at most ${formatNumber(peak)} MB; ${peak < megabytes ? "" : "NOT "}under ${formatNumber(megabytes)} MB`,
    );
  return Object.values(peaks).every((peak) => peak < megabytes);
}
