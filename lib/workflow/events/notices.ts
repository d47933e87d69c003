import { counted } from "@/lib/core/format-text";
import type { OnIndex, OnProposal, Wording } from "./wording";

export type NoticeEvent =
  | { type: "proposal.family-published"; title: string; reference: string; parts: string[] }
  | (OnProposal & { type: "proposal.published"; reference: string; contentHash: string })
  | (OnIndex & { type: "proposal.statement-published"; title: string; reference: string; contentHash: string })
  | (OnProposal & { type: "proposal.exported"; what: string });

export const NOTICE_EVENTS: Wording<NoticeEvent> = {
  "proposal.family-published": ({ title, reference, parts }) =>
    `Published “${title}” as ${reference}, for ${counted(parts.length, "index", "indices")}`,
  "proposal.published": ({ title, reference }) => `Published “${title}” as ${reference}`,
  "proposal.statement-published": ({ title, reference }) => `Published “${title}” as ${reference}`,
  "proposal.exported": ({ title, what }) => `Exported “${title}” before its release: ${what}`,
};
