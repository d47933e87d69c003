import type { ReactNode } from "react";
import { ReferenceLink } from "@/components/record/announcements/announcement-links";
import { CompactLink } from "@/components/ui/buttons";
import { Card } from "@/components/ui/card";
import { Blank, HeadedTable } from "@/components/ui/table";
import { formatDay, formatNumber, formatPercent, listed, signed } from "@/lib/core/format";
import { changeBetween } from "@/lib/views/calculation/period-returns";
import { publicAddress } from "@/lib/views/publishing/public-addresses";
import { formerPriceInWords, SERIES, SERIES_NAMES } from "@/lib/views/publishing/public-index";
import type { PublishedLevel } from "@/lib/views/record/published-levels";
import { DataLinks } from "./data-links";

const PAGE_SIZE = 20;

function Notes({ level: { price: now, carried, carriedWeight, restatedFrom } }: { level: PublishedLevel }): ReactNode {
  const symbols = carried.map(({ symbol }) => symbol);
  return (
    <>
      {restatedFrom.map(({ reference, price }) => (
        <p key={reference} className="small near wraps">
          △ Restated by <ReferenceLink reference={reference} />; {formerPriceInWords(price, now)}
        </p>
      ))}
      {carried.length > 0 && (
        <p className="small near wraps">
          △ Price carried for {listed(symbols, "and", 4)}, weighing {formatPercent(carriedWeight)}
        </p>
      )}
    </>
  );
}

interface ClosesTableProps {
  symbol: string;
  levels: PublishedLevel[];
  /** The latest day to show. */
  to: string | null;
  hrefTo: (date: string | undefined) => string;
}

export function ClosesTable({ symbol, levels, to, hrefTo }: ClosesTableProps): ReactNode {
  const end = levels.findLastIndex(({ date }) => to !== null && date <= to) + 1 || levels.length;
  const start = Math.max(0, end - PAGE_SIZE);
  const shown = levels.slice(start, end).map((level, at) => ({ level, before: levels[start + at - 1] }));
  const turn = (label: string, date: string | undefined): ReactNode => (
    <CompactLink href={hrefTo(date)} scroll={false}>
      {label}
    </CompactLink>
  );
  return (
    <Card
      id="closes"
      title="Closes"
      note="The files hold every close, with all its digits and its divisor."
      actions={<DataLinks href={publicAddress.indexData(symbol, "/levels")} of="Levels" />}
    >
      <HeadedTable
        label="Closes"
        exported={false}
        stacks
        names={["Day", ...SERIES.map((series) => SERIES_NAMES[series]), "Price change"]}
      >
        {shown.reverse().map(({ level, before }) => (
          <tr key={level.date}>
            <th scope="row" className="left wraps-narrow">
              {formatDay(level.date)}
              <Notes level={level} />
            </th>
            {SERIES.map((series) => (
              <td key={series} data-label={SERIES_NAMES[series]}>
                {formatNumber(level[series], 2)}
              </td>
            ))}
            <td data-label="Price change">
              {before ? signed(formatPercent(changeBetween(before.price, level.price))) : <Blank />}
            </td>
          </tr>
        ))}
      </HeadedTable>
      {levels.length > PAGE_SIZE && (
        <div className="part screen-only">
          <div className="cluster">
            {end < levels.length && turn("Later", levels[end + PAGE_SIZE - 1]?.date)}
            {start > 0 && turn("Earlier", levels[start - 1]?.date)}
          </div>
        </div>
      )}
    </Card>
  );
}
