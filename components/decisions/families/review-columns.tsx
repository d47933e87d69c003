import type { ReactNode } from "react";
import { StateBadge } from "@/components/record/proposals/state-badge";
import { Badge } from "@/components/ui/badge";
import { figureColumn, numberColumn, proseColumn, textColumn, wide, type Column } from "@/components/ui/data-columns";
import { Link } from "@/components/ui/link";
import { formatPercent } from "@/lib/core/format";
import { address } from "@/lib/views/addresses";
import type { FamilyRow } from "@/lib/views/decisions/family";
import { STATE_NAMES } from "@/lib/workflow/proposal-states";

const YOUR_VOTE = { approve: "You approved", reject: "You rejected", abstain: "You abstained" };

function indexCell({ symbol, name, proposal }: FamilyRow): ReactNode {
  return (
    <Link href={proposal ? address.proposal(proposal.id) : address.index(symbol)}>
      <b>{symbol}</b>
      <span className="wide-only"> · {name}</span>
    </Link>
  );
}

function stateCell({ proposal }: FamilyRow): ReactNode {
  if (!proposal) return <span className="soft">No proposal</span>;
  const { state, tally, yourVote } = proposal;
  return (
    <span className="wraps-narrow">
      <StateBadge state={state} />{" "}
      {tally && (
        <span className="soft small">
          {tally.decision === "too-few" ? (
            "Too few may vote"
          ) : (
            <span className="nowrap">
              {tally.approvals} of {tally.needed}
            </span>
          )}
          {yourVote && ` · ${YOUR_VOTE[yourVote]}`}
        </span>
      )}
    </span>
  );
}

export const INDEX_COLUMN = textColumn<FamilyRow>(
  "index",
  "Index",
  ({ symbol, name }) => `${symbol} ${name}`,
  indexCell,
);

export const EXCEPTIONS_COLUMN = proseColumn<FamilyRow>(
  "exceptions",
  "Look at",
  ({ exceptions }) => exceptions.map(({ tag, detail }) => `${tag}: ${detail}`).join(" "),
  ({ exceptions }) => (
    <ul className="stack tight">
      {exceptions.map(({ tag, tone, detail }) => (
        <li key={tag + detail}>
          <Badge tone={tone}>{tag}</Badge> {detail}
        </li>
      ))}
    </ul>
  ),
);

const count = (key: "members" | "entering" | "leaving", heading: string): Column<FamilyRow> =>
  wide(numberColumn(key, heading, ({ proposal }) => proposal?.[key] ?? null));

export const FIGURE_COLUMNS: Column<FamilyRow>[] = [
  count("members", "Constituents"),
  count("entering", "Enter"),
  count("leaving", "Leave"),
  figureColumn(
    "turnover",
    "Turnover",
    ({ proposal }) => proposal?.turnover ?? null,
    (share) => formatPercent(share, 1),
  ),
  textColumn("state", "State", ({ proposal }) => proposal && STATE_NAMES[proposal.state], stateCell),
];
