import { formatLimit, inWords } from "@/lib/core/format";
import type { Stage } from "../rulebook/schema";

export function describeStage({ cap, floor, largestKeep, largestHeldAt }: Stage): string {
  const capped = `capped at ${formatLimit(cap, "share")}${floor ? `, with a floor of ${formatLimit(floor, "share")}` : ""}`;
  if (largestKeep)
    return `The ${inWords(largestKeep)} largest keep their weights. The others share the rest, ${capped}.`;
  if (!largestHeldAt) return `Every member is ${capped}.`;
  const weight = formatLimit(largestHeldAt.weight, "share");
  return `Of the ${inWords(largestHeldAt.count)} largest, each at ${weight} or more gets ${weight}. The others share the rest, ${capped}.`;
}
