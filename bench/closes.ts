import { defined, invariant } from "@/lib/core/problems";
import { closeAll } from "@/lib/server/calculation/closes/close-several";
import { takeByDefault } from "@/lib/server/decisions/proposals/take-by-default";
import { loadMarket } from "@/lib/server/market/versions/load-market";
import { ACTOR, inWorkspaceOf, launchAll } from "./workspace";

const TARGET_MS = 1000;
const DAYS = 5;

/** On the last days of the data. Each close is a transaction that is synced. */
export function measureCloses(folder: string): Promise<boolean> {
  return inWorkspaceOf(folder, async () => {
    const [launch, ...days] = (await loadMarket()).market.dates.slice(-DAYS - 1);
    const count = await launchAll(defined(launch, "a day to launch on"));
    const times: number[] = [];
    for (const through of days) {
      const start = performance.now();
      const { stopped } = await closeAll(ACTOR, { through, acceptDefaults: true }, takeByDefault);
      times.push(performance.now() - start);
      invariant(stopped.length === 0, `every index closes (${stopped[0]?.message})`);
    }
    const median = defined(times.toSorted((left, right) => left - right)[DAYS >> 1], "a median");
    console.log(
      `Closing all ${count} indices for a day, and saving each: ${times.map((time) => time.toFixed(0)).join(", ")} ms by the clock`,
    );
    console.log(`The median is ${median < TARGET_MS ? "" : "NOT "}under the target of ${TARGET_MS} ms.`);
    return median < TARGET_MS;
  });
}
