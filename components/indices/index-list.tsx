import Link from "next/link";
import type { ReactNode } from "react";
import { formatDay } from "@/lib/core/format-date";
import { formatNumber, formatPercent, signed } from "@/lib/core/format-number";
import { counted } from "@/lib/core/format-text";
import { address } from "@/lib/views/addresses";
import type { IndexListing } from "@/lib/views/index-overview";
import { Badge } from "../ui/badge";
import { Card } from "../ui/card";
import { Blank, Headings, Table } from "../ui/table";
import { RehearsalBadge } from "./index-page-heading";

function LaunchedCells({
  launched: { index, level, dayChange, breaches, nextReview },
}: {
  launched: NonNullable<IndexListing["launched"]>;
}): ReactNode {
  return (
    <>
      <td>{formatNumber(level, 2)}</td>
      <td>{dayChange === null ? <Blank /> : signed(formatPercent(dayChange))}</td>
      <td>{formatDay(index.closedThrough)}</td>
      <td>{nextReview ? formatDay(nextReview.effective) : <Blank />}</td>
      <td>
        {breaches > 0 ? (
          <Badge tone="breach">✕ {counted(breaches, "breach", "breaches")}</Badge>
        ) : (
          <Badge tone="pass">✓ No breach</Badge>
        )}
      </td>
    </>
  );
}

export function IndexList({ indices, mayLaunch }: { indices: IndexListing[]; mayLaunch: boolean }): ReactNode {
  return (
    <Card>
      <Table label="Indices">
        <Headings names={["Index", "Level", "Day", "Closed through", "Next rebalance", "Tests"]} />
        <tbody>
          {indices.map(({ symbol, name, launched }) => (
            <tr key={symbol}>
              <td className="left">
                <Link href={launched ? address.index(symbol) : `${address.index(symbol)}/rules`}>
                  <b>{symbol}</b> · {name}
                </Link>{" "}
                {launched && <RehearsalBadge index={launched.index} />}
              </td>
              {launched ? (
                <LaunchedCells launched={launched} />
              ) : (
                <td colSpan={5}>
                  {mayLaunch ? (
                    <Link className="button compact primary" href={address.launch(symbol)}>
                      Launch {symbol}
                    </Link>
                  ) : (
                    <span className="soft">Not launched</span>
                  )}
                </td>
              )}
            </tr>
          ))}
        </tbody>
      </Table>
    </Card>
  );
}
