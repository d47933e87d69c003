import type { ReactNode } from "react";
import { Badge } from "@/components/ui/badge";
import { CompactLink } from "@/components/ui/buttons";
import { Card, Empty } from "@/components/ui/card";
import { formatDay, formatMonth, listed, nameAndSymbol, reworded } from "@/lib/core/format";
import { address } from "@/lib/views/addresses";
import type { Remedy } from "@/lib/views/calculation/check-results";
import type { CheckView } from "@/lib/views/record/index-overview";
import { valueText } from "./check-words";

function remedyTitle({ removed, added }: Remedy): string {
  if (removed && added) return `Replace ${nameAndSymbol(removed)} with ${nameAndSymbol(added)}`;
  return removed ? `Remove ${nameAndSymbol(removed)}` : `Add ${added && nameAndSymbol(added)}`;
}

export function Remedies({
  view: { cures, rebalanceCure, index },
  mayPropose,
}: {
  view: CheckView;
  mayPropose: boolean;
}): ReactNode {
  if (!cures) return null;
  return (
    <Card
      title="Possible remedies"
      note="Additions come from the candidate ranking. Each change is checked at the latest close."
    >
      <ul className="items">
        {cures.map((remedy) => {
          const { removed, added, check, breaks } = remedy;
          const resolved = check.status === "pass";
          return (
            <li key={remedyTitle(remedy)}>
              <Badge tone={resolved && breaks.length === 0 ? "pass" : "near"}>
                {resolved ? "✓ Resolves it" : "△ Helps"}
              </Badge>
              <div>
                <b>{remedyTitle(remedy)}</b>
                <p className="soft">
                  {reworded(check.label)} would be {valueText(check)}
                  {resolved ? "." : ", still in breach."}{" "}
                  {breaks.length > 0 && `It would breach ${listed(breaks.map((label) => `“${reworded(label)}”`))}.`}
                </p>
              </div>
              {mayPropose && (
                <CompactLink href={address.propose(index.symbol, { remove: removed?.symbol, add: added?.symbol })}>
                  Propose<span className="unseen">: {remedyTitle(remedy)}</span>
                </CompactLink>
              )}
            </li>
          );
        })}
        {rebalanceCure && (
          <li>
            <Badge tone="pass">✓ Resolves it</Badge>
            <div>
              <b>The {formatMonth(rebalanceCure.month)} rebalance</b>
              <p className="soft">
                Reweighted at today’s closes, it would be {valueText(rebalanceCure.check)}. That takes effect on{" "}
                {formatDay(rebalanceCure.effective)}.
              </p>
            </div>
          </li>
        )}
      </ul>
      {cures.length === 0 && !rebalanceCure && (
        <Empty>
          No single change from the candidate ranking resolves it. Check the data behind it, or propose a change with a
          written judgment.
        </Empty>
      )}
    </Card>
  );
}
