import { counted } from "@/lib/core/format-text";
import type { OnProposal, Wording } from "./wording";

export type NoticeEvent =
  | { type: "proposal.family-published"; title: string; reference: string; parts: string[] }
  | (OnProposal & { type: "proposal.published"; reference: string; contentHash: string });

export const NOTICE_EVENTS: Wording<NoticeEvent> = {
  "proposal.family-published": ({ title, reference, parts }) =>
    `Published “${title}” as ${reference}, for ${counted(parts.length, "index", "indices")}`,
  "proposal.published": ({ title, reference }) => `Published “${title}” as ${reference}`,
};
