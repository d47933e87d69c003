import type { Action } from "@/components/ui/requests";

export interface FindingActions {
  dismiss: Action<{ keys: string[]; reason: string }>;
  reopen: Action<string>;
}

export interface FixActions extends FindingActions {
  correctPrices: Action<{
    securityId: string;
    days: { date: string; close?: string; volume?: string; shares?: string }[];
    reason: string;
  }>;
  correctCount: Action<Record<"securityId" | "from" | "through" | "shares" | "reason", string>>;
  enterAction: Action<
    Record<"securityId" | "action" | "exDate" | "newShares" | "oldShares" | "amount" | "other" | "reason", string> & {
      replaces?: string;
    }
  >;
  strikeAction: Action<Record<"securityId" | "key" | "reason", string>>;
}
