import { formatDay } from "@/lib/core/format-date";
import { formatLimit, formatNumber, formatPercent, formatValue } from "@/lib/core/format-number";
import { counted, nameAndSymbol } from "@/lib/core/format-text";
import type { Month } from "@/lib/core/market-date";
import { compareText, groupBy } from "@/lib/core/order";
import type { CheckResult } from "@/lib/engine/checks/check-result";
import { CHANGE_NAMES } from "@/lib/records/announcement";
import { familyReviewName } from "@/lib/records/family-announcement";
import { isMotionContent, type AnnouncementTable, type AnyContent } from "@/lib/records/motion";
import type { ProposalContent } from "@/lib/records/proposal-content";
import { proposalHeadline, proposalSummary } from "@/lib/records/proposal-wording";
import { familyIndices } from "@/lib/server/decisions/families/family-indices";
import type { Proposal } from "@/lib/server/platform/database/generated/client";
import { loadAnyProposal } from "@/lib/server/record/proposals/proposal-records";
import { address } from "@/lib/views/addresses";
import type { Paper } from "@/lib/views/committee/meeting";
import { withExceptions } from "@/lib/views/decisions/family-exceptions";
import type { Actor } from "@/lib/workflow/roles";
import { goesWithFamily, type IndexStatus } from "../attention/index-status";
import { consultationPart } from "./governance-papers";

export type Drafted = { key: string; paper: Paper };

/** Of a change that only adds or removes, the heaviest members that stay. */
const STAYING_SHOWN = 5;

function checksTable(label: string, checks: CheckResult[]): AnnouncementTable {
  const outcome = ({ status, binding, near }: CheckResult): string =>
    ({
      pass: near ? "Near its limit" : "Passes",
      breach: binding === false ? "Early warning" : "Breach",
      unknown: "Unknown",
    })[status];
  return {
    label,
    columns: ["Test", "Outcome", "Value", "Limit"],
    textColumns: 2,
    rows: checks.map((check) => [
      check.label,
      outcome(check),
      check.value === null ? "–" : formatValue(check.value, check.unit),
      `${check.bound === "most" ? "at most" : "at least"} ${formatLimit(check.limit, check.unit)}`,
    ]),
  };
}

function changeTables({ result }: ProposalContent): AnnouncementTable[] {
  const moving = result.rows.filter(({ before, after }) => !before || !after).length;
  const isWhole = result.subject === "rebalance";
  const weights: AnnouncementTable = {
    label: isWhole ? "Weights" : "The change, and the heaviest members that stay",
    columns: ["Security", "Change", "Weight before", "Weight after", "Index shares after"],
    textColumns: 2,
    rows: (isWhole ? result.rows : result.rows.slice(0, moving + STAYING_SHOWN)).map(
      ({ before, after, ...security }) => [
        nameAndSymbol(security),
        before && after ? "" : CHANGE_NAMES[before ? "remove" : "add"],
        before ? formatPercent(before.weight) : "–",
        after ? formatPercent(after.weight) : "–",
        after ? formatNumber(after.indexShares) : "–",
      ],
    ),
  };
  return [weights, checksTable("Tests after the change", result.checks)];
}

function tablesOf(content: AnyContent): AnnouncementTable[] {
  if (!isMotionContent(content)) return changeTables(content);
  const { tables, changes = [] } = content.wording;
  const rows = changes.map((line) => [nameAndSymbol(line), CHANGE_NAMES[line.change], formatDay(line.effective)]);
  return [
    ...tables,
    { label: "The change", columns: ["Security", "Change", "Before the open on"], textColumns: 3, rows },
  ];
}

async function proposalPaper({ id }: Proposal): Promise<Drafted> {
  const { title, content, contentHash, noticeDue, indexSymbol } = await loadAnyProposal(id);
  const { request, departures, asOf } = content;
  const consultation = await consultationPart(id);
  const paragraphs = [
    `Proposed: ${proposalHeadline(content)}. Its notice is due ${formatDay(noticeDue)}.`,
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
      tables: [...tablesOf(content), ...consultation.tables].filter(({ rows }) => rows.length > 0),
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
      columns: ["Index", "Members", "Enter", "Leave", "Turnover"],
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
        `${counted(put.length, "index", "indices")}, with ${counted(exceptions.length, "exception")}, to take effect on ${formatDay(effective)}. The notice is due ${formatDay(noticeDue)}.${turnover}`,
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
  proposal: Proposal;
}

/** What is in review, or approved and not yet announced, by when its notice is due. A family's review is one paper. */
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
