import type { Assumptions } from "@/lib/core/records";
import type { Market } from "./market/market";
import type { Edition } from "./rulebook/schema";

/** What every calculation stands on. */
export interface Basis {
  market: Market;
  edition: Edition;
  assumptions: Assumptions;
}
