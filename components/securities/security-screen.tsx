import type { ReactNode } from "react";
import { formatDate, formatDay } from "@/lib/core/format-date";
import { formatMoney, formatValue } from "@/lib/core/format-number";
import { nameAndSymbol } from "@/lib/core/format-text";
import type { SecurityView } from "@/lib/views/security";
import { Card, Panel, Part } from "../ui/card";
import { Facts } from "../ui/facts";
import { PageHeading } from "../ui/page-heading";
import { PriceChart } from "./price-chart";
import { ScoreCard } from "./score-card";
import { StandingsTables } from "./standings-table";

function ledeOf({ price, marketCap, leftOn, date }: SecurityView): string {
  if (leftOn) return `It left the market on ${formatDay(leftOn)}.`;
  if (!price) return `The data has no price for it by ${formatDay(date)}.`;
  return `${formatValue(price, "price")} on ${formatDay(date)}, ${marketCap ? `for a market cap of ${formatMoney(marketCap)}` : "with no share count in the data"}.`;
}

export function SecurityScreen({ view }: { view: SecurityView }): ReactNode {
  const { symbol, date, prices, attributes, standings, score } = view;
  const asOf = (
    <form className="cluster">
      <label className="inline-field">
        As of
        <input className="input" type="date" name="date" defaultValue={date} required />
      </label>
      <button className="button">Show</button>
    </form>
  );
  return (
    <>
      <PageHeading
        crumbs={[{ label: "Indices", href: "/indices" }, { label: symbol }]}
        title={nameAndSymbol(view)}
        lede={ledeOf(view)}
        actions={asOf}
      />
      <div className="split">
        <div className="stack">
          {prices.length > 0 && (
            <Panel title="Price" note="Adjusted for splits. A ring marks a corporate action.">
              <PriceChart symbol={symbol} prices={prices} />
            </Panel>
          )}
          <StandingsTables
            held={standings.filter(({ weight }) => weight !== null)}
            others={standings.filter(({ weight }) => weight === null)}
          />
        </div>
        <div className="stack">
          <ScoreCard score={score} />
          <Card>
            {attributes.length === 0 && <Part title="Attributes" note="No securities row describes it." />}
            {attributes.map(({ from, values }, position) => (
              <Part
                key={from}
                title={
                  position === 0
                    ? `Attributes${from ? ` from ${formatDate(from)}` : ""}`
                    : `Changed on ${formatDate(from ?? date)}`
                }
              >
                <Facts items={values} />
              </Part>
            ))}
          </Card>
        </div>
      </div>
    </>
  );
}
