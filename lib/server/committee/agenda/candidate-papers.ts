import { counted, formatDay, formatNumber, formatValue, listed, nameAndSymbol } from "@/lib/core/format";
import type { AnnouncementTable } from "@/lib/records/motion";
import { proposedRemovals } from "@/lib/server/calculation/indices/constituent-concerns";
import { listRemovable, previewCandidates } from "@/lib/server/calculation/previews/preview-candidates";
import type { LoadedIndex } from "@/lib/server/record/indices/load-index";
import { address } from "@/lib/views/addresses";
import type { RankingView, Removable } from "@/lib/views/calculation/candidates";
import type { Actor } from "@/lib/workflow/roles";
import type { Drafted } from "./proposal-papers";

const CANDIDATES_SHOWN = 5;

function rankingTable({ candidates, measures, selected }: RankingView): AnnouncementTable {
  // However far down it is, the one that the ranking selects is shown.
  const shown = Math.max(CANDIDATES_SHOWN, candidates.findIndex(({ symbol }) => symbol === selected) + 1);
  return {
    label: "Candidates, in the order tried",
    columns: ["Candidate", "Checks", ...measures.map(({ label }) => label), "Score"],
    textColumns: 2,
    rows: candidates.slice(0, shown).map((candidate) => {
      const failed = candidate.checks.filter(({ status }) => status !== "pass").map(({ label }) => `“${label}”`);
      return [
        nameAndSymbol(candidate),
        candidate.symbol === selected ? "Selected" : candidate.passes ? "Passes" : `Fails ${listed(failed)}`,
        ...candidate.measures.map(({ value }, position) => formatValue(value, measures[position]?.unit ?? "count")),
        formatNumber(candidate.score, 1),
      ];
    }),
  };
}

async function paperFor(actor: Actor, indexSymbol: string, member: Removable | null): Promise<Drafted> {
  const remove = member?.symbol ?? null;
  const { walk, date, foreseen } = await previewCandidates(actor, { indexSymbol, remove, date: null, assumptions: [] });
  const finding = !walk.ok
    ? walk.refusal.message
    : `Of ${counted(walk.value.candidates.length, "eligible candidate")} on ${formatDay(date)}, ${walk.value.selected ? `the ranking selects ${walk.value.selected}` : "none passes every check"}.`;
  return {
    key: `candidates ${indexSymbol} ${member?.id ?? "next"}`,
    paper: {
      kind: "candidates",
      title: member
        ? `${indexSymbol}: a replacement for ${nameAndSymbol(member)}`
        : `${indexSymbol}: who is next in line`,
      paragraphs: [
        `${member ? `${member.concern}.` : "No constituent is waiting for a replacement."} ${finding}`,
        ...foreseen.map(({ title }) => `This counts an approved change that comes first: ${title}.`),
      ],
      tables: walk.ok && walk.value.candidates.length > 0 ? [rankingTable(walk.value)] : [],
      href: address.candidates(indexSymbol, { remove: remove ?? "" }),
      proposals: [],
    },
  };
}

/** The candidate ranking for each constituent that may go and has no proposal, or else for an addition. */
export async function candidatePapers(actor: Actor, indices: LoadedIndex[]): Promise<Drafted[]> {
  const papers: Drafted[] = [];
  for (const index of indices.filter(({ heading }) => heading.upkeep === "walk")) {
    const { symbol } = index.record;
    const proposed = await proposedRemovals(index);
    const going = (await listRemovable(actor, symbol)).filter(
      ({ id, concern }) => concern && !proposed.has(index.market.byId(id)),
    );
    for (const member of going.length > 0 ? going : [null]) papers.push(await paperFor(actor, symbol, member));
  }
  return papers;
}
