import type { ReactNode } from "react";
import { Card } from "@/components/ui/card";
import { Blank, HeadedTable } from "@/components/ui/table";
import { formatDay, formatNumber } from "@/lib/core/format";
import { CHANGE_NAMES } from "@/lib/records/change-tables";
import type { PostponementContent } from "@/lib/records/postponement";

/** What a voter sees of a postponement: each line of the change, on its old date and on its new. */
export function PostponedLines({ content: { wording, result } }: { content: PostponementContent }): ReactNode {
  const label = "The change, on its new date";
  return (
    <Card title={label} note={`Index shares stand at the close of ${formatDay(result.change.sharesAsOf)}.`}>
      <HeadedTable
        label={label}
        names={["Change", "Security", "Announced for", "New date", "Index shares"]}
        textColumns={4}
      >
        {wording.changes?.map(({ change, symbol, name, effective, indexShares }) => (
          <tr key={symbol}>
            <td className="left">{CHANGE_NAMES[change]}</td>
            <td className="left wraps">
              <b>{symbol}</b> <span className="wide-only soft">{name}</span>
            </td>
            <td className="left wraps soft">{formatDay(effective === result.to ? result.from : effective)}</td>
            <td className="left wraps">{formatDay(effective)}</td>
            <td data-exact={indexShares ?? undefined}>{indexShares ? formatNumber(indexShares) : <Blank />}</td>
          </tr>
        ))}
      </HeadedTable>
    </Card>
  );
}
