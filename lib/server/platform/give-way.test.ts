import { performance } from "node:perf_hooks";
import { expect, it, onTestFinished, vi } from "vitest";
import { perProcess } from "@/lib/core/per-process";
import { afterOthers, asRequest, giveWay } from "./give-way";

it("serves a new request first, older ones in turn, and unasked or very long work last", async () => {
  // Other tests in this process have taken turns by the real clock.
  Object.assign(perProcess("turns", Object), { beganAt: -Infinity, latestAskedAt: -Infinity });
  let now = 0;
  const clock = vi.spyOn(performance, "now").mockImplementation(() => now);
  onTestFinished(() => clock.mockRestore());
  const done: string[] = [];
  const work = async (name: string) => {
    for (const piece of [1, 2]) {
      await giveWay();
      done.push(`${name} ${piece}`);
      now += 10;
    }
  };
  const request = (name: string) => new Promise((resolve) => asRequest(() => resolve(work(name))));

  const long = new Promise((resolve) => asRequest(() => resolve(afterOthers(() => work("long")))));
  const earlier = [long, work("unasked"), request("old"), request("other")];
  now += 1000;
  await Promise.all([...earlier, request("new")]);
  expect(done).toEqual([
    "new 1",
    "new 2",
    "old 1",
    "other 1",
    "old 2",
    "other 2",
    "long 1",
    "unasked 1",
    "long 2",
    "unasked 2",
  ]);
});
