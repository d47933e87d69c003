import type { ReactNode } from "react";
import { Bar } from "@/components/ui/bar";
import { Card, Panel } from "@/components/ui/card";
import { Facts } from "@/components/ui/facts";
import { HeadedTable } from "@/components/ui/table";
import { formatPercent } from "@/lib/core/format";
import type { SelectionExplanation } from "@/lib/views/calculation/selection-results";

function Tiers({ tiers }: Pick<SelectionExplanation, "tiers">): ReactNode {
  if (tiers.length < 2) return null;
  return (
    <Card title="Tiers" note="Weights are equal within a tier.">
      <HeadedTable label="Tiers" names={["Tier", "Places", "Weight"]}>
        {tiers.map(({ label, filled, seats, weight }) => (
          <tr key={label}>
            <td className="left wraps">{label}</td>
            <td className={filled < seats ? "breach" : undefined}>
              {filled < seats ? `✕ ${filled} of ${seats}` : seats}
            </td>
            <td>{formatPercent(weight)}</td>
          </tr>
        ))}
      </HeadedTable>
    </Card>
  );
}

function Sectors({ sectors }: Pick<SelectionExplanation, "sectors">): ReactNode {
  const scale = 1.05 * Math.max(...sectors.flatMap(({ index, market }) => [Number(index), Number(market)]));
  return (
    <Panel
      title="Sectors against the market"
      note="The marker and the second figure show the sector’s share of the market: the rulebook’s universe of largest stocks, or else all listed stocks."
    >
      {sectors.map(({ sector, index, market }) => (
        <div key={sector} className="stack tight numerals">
          <div className="pair">
            <span>{sector ?? "No sector in the data"}</span>
            <span className="nowrap">
              <b>{formatPercent(index, 1)}</b> <span className="soft">/ {formatPercent(market, 1)}</span>
            </span>
          </div>
          <Bar value={Number(index)} marker={Number(market)} scale={scale} />
        </div>
      ))}
    </Panel>
  );
}

export function SelectionPanels({
  selection: { tiers, sectors, model },
}: {
  selection: SelectionExplanation;
}): ReactNode {
  return (
    <>
      <Tiers tiers={tiers} />
      <Sectors sectors={sectors} />
      {model && (
        <Panel title="Score coverage" note="The share of the universe that has each figure.">
          <Facts
            items={Object.fromEntries(
              model.coverage.map(({ label, share }) => [label, share > 0 ? formatPercent(share, 0) : "none"]),
            )}
          />
        </Panel>
      )}
    </>
  );
}
