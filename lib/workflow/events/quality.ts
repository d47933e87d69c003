import { counted, listed } from "@/lib/core/format";
import type { Wording } from "./wording";

export type QualityEvent =
  | { type: "data.corrected"; dataVersion: number; symbols: string[]; summary: string; reason: string }
  | { type: "data.findings-dismissed"; findings: { key: string; description: string }[]; reason: string }
  | { type: "data.finding-restored"; key: string; description: string };

export const QUALITY_EVENTS: Wording<QualityEvent> = {
  "data.corrected": ({ symbols, summary, reason, dataVersion }) =>
    `Corrected ${listed(symbols, "and", 5)} in data version ${dataVersion}. ${summary} Reason: ${reason}`,
  "data.findings-dismissed": ({ findings, reason }) => {
    const descriptions = findings.map(({ description }) => description);
    return `Dismissed ${counted(findings.length, "data finding")} (${listed(descriptions, "and", 3)}): ${reason}`;
  },
  "data.finding-restored": ({ description }) => `Reopened a data finding (${description})`,
};
