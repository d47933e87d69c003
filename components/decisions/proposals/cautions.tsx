import type { ReactNode } from "react";
import { Bullets, Callout } from "@/components/ui/card";
import { Link } from "@/components/ui/link";
import { HeadedTable } from "@/components/ui/table";
import { formatDay, reworded } from "@/lib/core/format";
import type { Difference } from "@/lib/records/proposal-facts";
import { address } from "@/lib/views/addresses";
import { describeBreach } from "@/lib/views/calculation/check-results";
import type { ProposalView } from "@/lib/views/decisions/proposal";
import { viewOf } from "../kinds/kind-views";

const FIRST_DIFFERENCES = 6;

function DifferenceTable({ label, differences }: { label: string; differences: Difference[] }): ReactNode {
  return (
    <div className="card">
      <HeadedTable label={label} names={["What", "When it was calculated", "Now"]} textColumns={3}>
        {differences.map(({ what, was, now }) => (
          <tr key={what}>
            <td className="prose">{what}</td>
            <td className="prose soft">{was}</td>
            <td className="prose">{now}</td>
          </tr>
        ))}
      </HeadedTable>
    </div>
  );
}

export function OutOfDate({ differences }: { differences: Difference[] }): ReactNode {
  if (differences.length === 0) return null;
  const rest = differences.slice(FIRST_DIFFERENCES);
  return (
    <Callout tone="breach" title="✕ Out of date: it cannot be approved or published until an analyst recalculates it">
      <DifferenceTable label="What differs" differences={differences.slice(0, FIRST_DIFFERENCES)} />
      {rest.length > 0 && (
        <details>
          <summary>{rest.length} more</summary>
          <DifferenceTable label="What else differs" differences={rest} />
        </details>
      )}
    </Callout>
  );
}

/** All that a voter must see before the figures. */
export function Cautions({
  proposal: { content, differences, latest, amends },
}: {
  proposal: ProposalView;
}): ReactNode {
  const { request, departures } = content;
  const view = viewOf(content);
  const passedThen = new Set(
    view.checks
      ?.of(content)
      .filter(({ status }) => status === "pass")
      .map(({ id }) => id),
  );
  const drifted = latest?.checks.filter(({ id, status }) => status === "breach" && passedThen.has(id)) ?? [];
  const terms = view.terms?.(content) ?? [];
  return (
    <>
      <OutOfDate differences={differences} />
      {(departures.length > 0 || request.judgment) && (
        <Callout
          tone="near"
          title={departures.length > 0 ? "△ This departs from the rulebook, by judgment" : "Judgment"}
        >
          <Bullets items={departures.map(reworded)} />
          <blockquote className="typed">“{request.judgment}”</blockquote>
        </Callout>
      )}
      {latest && drifted.length > 0 && (
        <Callout tone="near" title={`△ Prices have moved. At the close of ${formatDay(latest.date)}:`}>
          <Bullets items={drifted.map((check) => `${describeBreach(check)}.`)} />
        </Callout>
      )}
      {(terms.length > 0 || amends) && (
        <Callout tone="accent">
          {amends && (
            <p>
              Its announcement supersedes that of <Link href={address.proposal(amends.id)}>{amends.title}</Link>.
            </p>
          )}
          <Bullets items={terms} />
        </Callout>
      )}
    </>
  );
}
