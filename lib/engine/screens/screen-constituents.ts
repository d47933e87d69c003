import type { MarketDate } from "@/lib/core/market-date";
import type { ActionRow } from "@/lib/core/records";
import type { Basis } from "../basis";
import type { Security, SecurityRef } from "../market/security";
import { screener, type ScreenResult } from "./run-screens";

export interface RetentionResult extends SecurityRef {
  /** Missing data never removes a constituent. */
  standing: "stays" | "unknown" | "alert" | "must-leave";
  screens: ScreenResult[];
  /** A delisting, merger or bankruptcy to come. It prompts a proposal and alters no figure. */
  leaving: ActionRow | null;
}

/** The retention screens for each constituent. */
export function screenConstituents(basis: Basis, constituents: Security[], date: MarketDate): RetentionResult[] {
  const screeners = basis.edition.stayingIn.map((screen) => screener(screen, basis, { date, measuredOn: date }));
  return constituents.map((security) => {
    const screens = screeners.map((screen) => screen(security));
    const has = (wanted: ScreenResult["outcome"]): boolean => screens.some(({ outcome }) => outcome === wanted);
    const standing = has("fail") ? "must-leave" : has("alert") ? "alert" : has("unknown") ? "unknown" : "stays";
    return { ...security.refOn(date), standing, screens, leaving: security.leaving ?? null };
  });
}
