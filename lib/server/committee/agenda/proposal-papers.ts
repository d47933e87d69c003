import { counted, formatDay, formatPercent } from "@/lib/core/format";
import type { Month } from "@/lib/core/market-date";
import { compareText, groupBy } from "@/lib/core/order";
import { familyReviewName } from "@/lib/records/family-announcement";
import type { AnnouncementTable } from "@/lib/records/motion";
import { kindOf, proposalHeadline, proposalSummary } from "@/lib/records/proposal-kinds";
import { familyIndices } from "@/lib/server/decisions/families/family-indices";
import { loadAnyProposal, type ProposalRow } from "@/lib/server/record/proposals/proposal-records";
import { address } from "@/lib/views/addresses";
import type { Paper } from "@/lib/views/committee/meeting";
import { withExceptions } from "@/lib/views/decisions/family-exceptions";
import type { Actor } from "@/lib/workflow/roles";
import { goesWithFamily, type IndexStatus } from "../attention/index-status";
import { consultationPart } from "./governance-papers";

export type Drafted = { key: string; paper: Paper };

async function proposalPaper({ id }: ProposalRow): Promise<Drafted> {
  const { title, content, contentHash, noticeDue, indexSymbol } = await loadAnyProposal(id);
  const { request, departures, asOf } = content;
  const consultation = await consultationPart(id);
  const paragraphs = [
    `Proposed: ${proposalHeadline(content)}. Its announcement is due ${formatDay(noticeDue)}.`,
    `Reason: ${request.reason}`,
    `${proposalSummary(content)} Calculated as of ${formatDay(asOf)}.`,
    departures.length > 0 && `It departs from the rulebook. ${departures.join(" ")}`,
    request.judgment && `Judgment: ${request.judgment}`,
    ...consultation.paragraphs,
  ];
  return {
    key: `proposal ${id}`,
    paper: {
      kind: "proposal",
      title: title.includes(indexSymbol) ? title : `${indexSymbol}: ${title}`,
      paragraphs: paragraphs.flatMap((paragraph) => paragraph || []),
      tables: [...kindOf(content).paperTables(content), ...consultation.tables].filter(({ rows }) => rows.length > 0),
      href: address.proposal(id),
      proposals: [{ proposalId: id, contentHash }],
    },
  };
}

async function familyPaper(
  actor: Actor,
  review: { family: string; month: Month },
  pending: Pending[],
): Promise<Drafted> {
  const { family, month } = review;
  const indices = await familyIndices(
    actor,
    pending.map(({ standing }) => standing.index),
    month,
  );
  const { rows, medianTurnover, commonWarnings } = withExceptions(indices);
  const put = rows.flatMap(({ proposal, ...row }) => (proposal ? [{ ...row, proposal }] : []));
  const exceptions = put.flatMap(({ symbol, exceptions: own }) => own.map(({ tag, detail }) => [symbol, tag, detail]));
  const { noticeDue = "", effective = "" } = pending[0]?.proposal ?? {};
  const turnover = medianTurnover ? ` Median one-way turnover is ${formatPercent(medianTurnover, 1)}.` : "";
  const tables: AnnouncementTable[] = [
    { label: "Exceptions", columns: ["Index", "What", "Detail"], textColumns: 3, rows: exceptions },
    {
      label: "Each index",
      columns: ["Index", "Constituents", "Additions", "Deletions", "Turnover"],
      textColumns: 1,
      rows: put.map(({ symbol, name, proposal: { members, entering, leaving, turnover: own } }) => [
        `${symbol} · ${name}`,
        ...[members, entering, leaving].map(String),
        formatPercent(own, 1),
      ]),
    },
  ];
  return {
    key: `review ${family} ${month}`,
    paper: {
      kind: "proposal",
      title: familyReviewName(family, month),
      paragraphs: [
        `${counted(put.length, "index", "indices")}, with ${counted(exceptions.length, "exception")}, to take effect on ${formatDay(effective)}. The announcement is due ${formatDay(noticeDue)}.${turnover}`,
        ...commonWarnings,
      ],
      tables: tables.filter((table) => table.rows.length > 0),
      href: address.family(family, month),
      proposals: put.map(({ proposal: { id, contentHash } }) => ({ proposalId: id, contentHash })),
      review,
    },
  };
}

interface Pending {
  standing: IndexStatus;
  proposal: ProposalRow;
}

/** Proposals awaiting votes or release, the soonest due first. A family's reconstitution is one paper. */
export async function proposalPapers(actor: Actor, standings: IndexStatus[]): Promise<Drafted[]> {
  const pending = standings
    .flatMap((standing) => standing.proposals.map((proposal) => ({ standing, proposal })))
    .filter(({ proposal }) => proposal.state === "in-review" || proposal.state === "approved")
    .sort((left, right) => compareText(left.proposal.noticeDue, right.proposal.noticeDue));
  const reviewOf = ({ standing, proposal }: Pending): { family: string; month: Month } | null =>
    standing.family && proposal.month && goesWithFamily(standing, proposal)
      ? { family: standing.family, month: proposal.month }
      : null;
  const papers: Drafted[] = [];
  for (const group of groupBy(pending, (each) => JSON.stringify(reviewOf(each) ?? each.proposal.id)).values()) {
    for (const first of group.slice(0, 1)) {
      const review = reviewOf(first);
      papers.push(review ? await familyPaper(actor, review, group) : await proposalPaper(first.proposal));
    }
  }
  return papers;
}
