import type { ReactNode } from "react";
import { Bar } from "@/components/ui/bar";
import { Panel } from "@/components/ui/card";
import { Decimal, sum } from "@/lib/core/decimal";
import { formatPercent } from "@/lib/core/format";
import { groupBy } from "@/lib/core/order";
import type { ConstituentRow } from "@/lib/views/record/index-overview";

export function SectorMix({ members }: { members: ConstituentRow[] }): ReactNode {
  const sectors = [...groupBy(members, ({ sector }) => sector ?? "No sector in the data")]
    .map(([name, own]) => ({ name, count: own.length, weight: sum(own.map(({ weight }) => new Decimal(weight))) }))
    .sort((left, right) => right.weight.cmp(left.weight));
  return (
    <Panel title="Sector mix">
      {sectors.map(({ name, count, weight }) => (
        <div key={name} className="stack tight numerals">
          <div className="pair">
            <span>
              {name} <span className="soft">· {count}</span>
            </span>
            <b>{formatPercent(weight)}</b>
          </div>
          <Bar value={weight.toNumber()} scale={1} />
        </div>
      ))}
    </Panel>
  );
}
