import type { ReactNode } from "react";
import { Bullets, Callout, Card, Panel } from "@/components/ui/card";
import { Link } from "@/components/ui/link";
import { Strip } from "@/components/ui/strip";
import { Blank, HeadedTable } from "@/components/ui/table";
import { Decimal } from "@/lib/core/decimal";
import { counted, formatDay, formatNumber, formatPercent, signed } from "@/lib/core/format";
import { closeAddress, type CloseDetail } from "@/lib/views/calculation/closes";
import { carriedWeightOf } from "@/lib/views/calculation/level-results";
import { MoversTable } from "./movers-table";

const MOST_CARRIED_SHOWN = 15;

export function dayChange({ price, previous }: CloseDetail): string {
  if (previous === null) return "price level at launch";
  const points = new Decimal(price).minus(previous);
  return `${signed(formatNumber(points, 2))} points, ${signed(formatPercent(points.div(previous)))}`;
}

export function CloseFigures({
  close,
  hasExceptions = close.accepted !== null,
}: {
  close: CloseDetail;
  hasExceptions?: boolean;
}): ReactNode {
  const { price, total, net, divisor, carried } = close;
  return (
    <Strip
      label="Levels"
      items={[
        { figure: formatNumber(price, 2), caption: dayChange(close) },
        { figure: formatNumber(total, 2), caption: "total return" },
        { figure: formatNumber(net, 2), caption: "net return" },
        { figure: formatNumber(divisor, Number(divisor) < 1000 ? 6 : 0), caption: "divisor" },
        carried.length > 0
          ? {
              figure: `△ ${formatPercent(carriedWeightOf(close))}`,
              className: "near",
              caption: `of the weight is at carried prices: ${counted(carried.length, "price")}`,
            }
          : hasExceptions
            ? {
                figure: "△ Exceptions",
                className: "near",
                caption: close.accepted ? "accepted with no correction" : "see above",
              }
            : { figure: "✓ Fresh", caption: "no price is carried" },
      ]}
    />
  );
}

function Carried({ close: { carried, date } }: { close: CloseDetail }): ReactNode {
  const more = carried.length - MOST_CARRIED_SHOWN;
  return (
    <Card
      title="Carried prices"
      note={`These have no close on this day, so their last price is used.${more > 0 ? ` The ${more} smallest are not listed.` : ""}`}
    >
      <HeadedTable label="Carried prices" names={["Constituent", "Last close", "Weight"]} textColumns={2}>
        {carried.slice(0, MOST_CARRIED_SHOWN).map(({ symbol, since, weight }) => (
          <tr key={symbol}>
            <td className="left">
              <Link href={closeAddress.fix(symbol, date)}>{symbol}</Link>
            </td>
            <td className="left">{since ? formatDay(since) : <Blank />}</td>
            <td data-exact={weight}>{formatPercent(weight)}</td>
          </tr>
        ))}
      </HeadedTable>
    </Card>
  );
}

export function CloseWorkings({ close }: { close: CloseDetail }): ReactNode {
  const { accepted, adjustments, movers, carried } = close;
  return (
    <>
      {accepted && (
        <Callout
          tone="near"
          title={`△ Accepted by ${accepted.by}${accepted.reason === null ? ", by default in a rehearsal" : ""}`}
        >
          <Bullets items={accepted.doubts} />
          {accepted.reason && <blockquote className="typed">“{accepted.reason}”</blockquote>}
        </Callout>
      )}
      {adjustments.length > 0 && (
        <Panel title="Before the open" note="The divisor is adjusted so that none of these moves the level.">
          <Bullets items={adjustments} />
        </Panel>
      )}
      {movers && (
        <Card title="What moved the level" note="Points = index shares × (close − price at the open) / divisor.">
          <MoversTable movers={movers} />
        </Card>
      )}
      {carried.length > 0 && <Carried close={close} />}
    </>
  );
}
