import type { ReactNode } from "react";
import { Card } from "@/components/ui/card";
import { Blank, HeadedTable } from "@/components/ui/table";
import { besideLabel, formatNumber } from "@/lib/core/format";
import type { FunnelStep } from "@/lib/views/calculation/selection-results";

const count = (securities: number): ReactNode => (securities > 0 ? formatNumber(securities) : <Blank />);

export function FunnelCard({ from, funnel }: { from: string; funnel: FunnelStep[] }): ReactNode {
  return (
    <Card id="funnel" title="The funnel" note={`From ${from}. Each is counted at the first screen that excludes it.`}>
      <HeadedTable
        label="The funnel"
        names={["Screen", "Requires", "Fail", "Unknown", "Remaining"]}
        textColumns={2}
        wideOnly={["Requires"]}
      >
        {funnel.map(({ id, label, requirement, failed, unknown, remaining }) => (
          <tr key={id}>
            <td className="left wraps-narrow">
              {label}
              <span className="narrow-cell soft small">{besideLabel(label, requirement)}</span>
            </td>
            <td className="prose soft wide-only">{besideLabel(label, requirement)}</td>
            <td>{count(failed)}</td>
            <td>{count(unknown)}</td>
            <td>
              <b>{formatNumber(remaining)}</b>
            </td>
          </tr>
        ))}
      </HeadedTable>
    </Card>
  );
}
