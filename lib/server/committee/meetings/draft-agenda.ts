import type { Transaction } from "@/lib/server/platform/database/client";
import { validate } from "@/lib/server/platform/validate";
import {
  amendMeeting,
  replaceAgenda,
  type LoadedItem,
  type LoadedMeeting,
} from "@/lib/server/record/meetings/meeting-rows";
import { PAPER_KINDS, type Paper } from "@/lib/views/committee/meeting";
import { authorise, type Actor } from "@/lib/workflow/roles";
import { draftPapers } from "../agenda/draft-papers";
import type { Drafted } from "../agenda/proposal-papers";
import { actOnMeeting, logMeeting, onMeeting, type OnMeeting } from "./meeting-records";

const rankOf = ({ kind }: Paper): number => Object.keys(PAPER_KINDS).indexOf(kind);

const OVERTAKEN = "This is no longer pending. As drafted: ";

/** A paper with proposals shows how they stand, but any other would still read as pending. */
function overtaken(paper: Paper): Paper {
  const [first = "", ...rest] = paper.paragraphs;
  if (paper.kind === "other" || paper.proposals.length > 0 || first.startsWith(OVERTAKEN)) return paper;
  return { ...paper, paragraphs: [OVERTAKEN + first, ...rest] };
}

/** Once a meeting is open nothing leaves its agenda by itself, since what it has just decided is no longer pending. */
function refreshed({ state, items }: LoadedMeeting, papers: Drafted[]): LoadedItem[] {
  const isOpen = state === "in-session";
  return items.flatMap((item) => {
    const fresh = papers.find(({ key }) => key === item.key)?.paper;
    if (!fresh)
      return isOpen || item.note || item.paper.kind === "other" ? [{ ...item, paper: overtaken(item.paper) }] : [];
    const decided = item.paper.proposals.filter(
      (old) => !papers.some(({ paper }) => paper.proposals.some(({ proposalId }) => proposalId === old.proposalId)),
    );
    return [{ ...item, paper: { ...fresh, proposals: [...fresh.proposals, ...(isOpen ? decided : [])] } }];
  });
}

export async function storeItems(transaction: Transaction, meetingId: string, items: LoadedItem[]): Promise<void> {
  const data = items.map((item, position) => ({ ...item, position, paper: JSON.stringify(item.paper) }));
  await replaceAgenda(transaction, meetingId, data);
}

/** Brings the papers up to date. People's order, notes and own items stay, and what they dropped stays dropped. */
export async function storePapers(
  transaction: Transaction,
  actor: Actor,
  meeting: LoadedMeeting,
  papers: Drafted[],
): Promise<void> {
  const items = refreshed(meeting, papers);
  for (const { key, paper } of papers.filter((drafted) => !items.some(({ key }) => key === drafted.key))) {
    const place = items.findLastIndex((item) => rankOf(item.paper) <= rankOf(paper)) + 1;
    items.splice(place, 0, { meetingId: meeting.id, key, position: 0, dropped: false, note: "", paper });
  }
  await storeItems(transaction, meeting.id, items);
  await amendMeeting(transaction, meeting.id, { draftedAt: new Date().toISOString() });
  const count = items.filter(({ dropped }) => !dropped).length;
  await logMeeting(transaction, actor, meeting, { type: "meeting.agenda-drafted", items: count });
}

export async function draftAgenda(actor: Actor, input: OnMeeting): Promise<void> {
  const on = validate(onMeeting, input);
  authorise(actor, "convene");
  const papers = await draftPapers(actor);
  await actOnMeeting(actor, on, "agenda", (transaction, meeting) => storePapers(transaction, actor, meeting, papers));
}
