import type { ReactNode } from "react";
import { Badge } from "@/components/ui/badge";
import { Card, EmptyCard, Part } from "@/components/ui/card";
import { Link } from "@/components/ui/link";
import { PageHeading } from "@/components/ui/page-heading";
import { Blank, HeadedTable } from "@/components/ui/table";
import { capitalise, formatDay, formatNumber, formatPercent, signed } from "@/lib/core/format";
import { groupBy } from "@/lib/core/order";
import { publicAddress } from "@/lib/views/publishing/public-addresses";
import type { PublicIndex } from "@/lib/views/publishing/public-index";
import { DataLinks } from "./data-links";

function IndexRow({ index }: { index: PublicIndex }): ReactNode {
  const { symbol, name, rehearsal, freshness, latest, dayChange } = index;
  const cautions = [
    rehearsal && "Rehearsal",
    freshness !== "current" && capitalise(freshness),
    latest.carried.length > 0 && "Prices carried",
    latest.restatedFrom.length > 0 && "Restated",
  ].filter((caution) => caution !== false);
  return (
    <tr>
      <td className="prose">
        <Link href={publicAddress.index(symbol)}>
          <b>{symbol}</b> · {name}
        </Link>
        {cautions.map((caution) => (
          <span key={caution}>
            {" "}
            <Badge tone="near">{caution}</Badge>
          </span>
        ))}
      </td>
      <td className="left wraps">{formatDay(latest.date)}</td>
      <td>{formatNumber(latest.price, 2)}</td>
      <td>{dayChange === null ? <Blank /> : signed(formatPercent(dayChange))}</td>
    </tr>
  );
}

export function IndicesScreen({ indices }: { indices: PublicIndex[] }): ReactNode {
  const families = [...groupBy(indices, ({ family }) => family)].sort(
    ([a], [b]) => Number(a !== null) - Number(b !== null),
  );
  return (
    <>
      <PageHeading
        title="Indices"
        lede="Each at its last published close, with its constituents, factsheet and methodology."
        actions={indices.length > 0 && <DataLinks href="/api/v1/indices" of="Indices" />}
      />
      {indices.length === 0 && (
        <EmptyCard>
          No index is public yet. Every index still appears under <Link href="/announcements">Announcements</Link>.
        </EmptyCard>
      )}
      {families.map(([family, own]) => (
        <Card key={family}>
          {family && <Part title={family} />}
          <HeadedTable
            label={family ?? "Indices"}
            exported={false}
            names={["Index", "Close", "Price level", "On the day"]}
            textColumns={2}
          >
            {own.map((index) => (
              <IndexRow key={index.symbol} index={index} />
            ))}
          </HeadedTable>
        </Card>
      ))}
    </>
  );
}
