import type { Assumptions } from "@/lib/core/records";
import type { Market } from "./market/market";
import type { Edition } from "./rulebook/schema";

/** The inputs that every calculation shares. */
export interface Basis {
  market: Market;
  edition: Edition;
  assumptions: Assumptions;
}
