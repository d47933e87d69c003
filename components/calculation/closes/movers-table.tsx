import type { ReactNode } from "react";
import { Link } from "@/components/ui/link";
import { Blank, HeadedTable } from "@/components/ui/table";
import { counted, formatNumber, formatPercent, signed } from "@/lib/core/format";
import { address } from "@/lib/views/addresses";
import type { Movers } from "@/lib/views/calculation/level-results";

function Points({ points, widest }: { points: string; widest: number }): ReactNode {
  const share = Math.min(1, Math.abs(Number(points)) / widest);
  return (
    <td data-exact={points}>
      <span className="points">
        <i className={Number(points) < 0 ? "down" : "up"} style={{ width: `${share * 56}px` }} />
        <span>{signed(formatNumber(points, 2))}</span>
      </span>
    </td>
  );
}

/** The rows add up to the day's change in the level. */
export function MoversTable({
  movers: { largest, others, lateExits },
  brief,
}: {
  movers: Movers;
  brief?: boolean;
}): ReactNode {
  const rest = [
    ...(others.count > 0
      ? [{ label: counted(others.count, largest.length > 0 ? "other" : "constituent"), points: others.points }]
      : []),
    ...(Number(lateExits) === 0 ? [] : [{ label: "Removed at a set price", points: lateExits }]),
  ];
  const widest = Math.max(1e-9, ...[...largest, ...rest].map(({ points }) => Math.abs(Number(points))));
  return (
    <HeadedTable
      label="What moved the level"
      exported={!brief}
      names={brief ? ["Constituent", "Move", "Points"] : ["Constituent", "Weight at the open", "Move", "Points"]}
    >
      {largest.map(({ symbol, weight, move, points }) => (
        <tr key={symbol}>
          <td className="left">
            <Link href={address.security(symbol)}>{symbol}</Link>
          </td>
          {!brief && <td data-exact={weight}>{formatPercent(weight)}</td>}
          <td>{move === null ? <Blank /> : signed(formatPercent(move))}</td>
          <Points points={points} widest={widest} />
        </tr>
      ))}
      {rest.map(({ label, points }) => (
        <tr key={label}>
          <td className="left soft">{label}</td>
          {!brief && <td />}
          <td />
          <Points points={points} widest={widest} />
        </tr>
      ))}
    </HeadedTable>
  );
}
