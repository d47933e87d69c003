import type { Rulebook } from "@/lib/engine/rulebook/schema";
import { readRulebookFile, shippedRulebook } from "@/lib/server/market/rulebooks/rulebook-files";
import { atPath } from "./read-files";

/** A symbol has only letters and digits, so anything else is a path. */
export function loadRulebook(index: string): Rulebook {
  return (/^[a-z0-9]+$/i.test(index) ? shippedRulebook(index) : atPath(index, readRulebookFile)).rulebook;
}
