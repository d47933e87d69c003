import type { ReactNode } from "react";
import { Bar } from "@/components/ui/bar";
import { Card, Panel } from "@/components/ui/card";
import { Facts } from "@/components/ui/facts";
import { PrintButton } from "@/components/ui/print-button";
import { HeadedTable } from "@/components/ui/table";
import { formatDate, formatLongDay, formatNumber, formatPercent, shortName, signed } from "@/lib/core/format";
import { publicAddress } from "@/lib/views/publishing/public-addresses";
import { SERIES, type Factsheet, type PublicIndex } from "@/lib/views/publishing/public-index";
import type { PublishedLevel } from "@/lib/views/record/published-levels";
import { DataLinks } from "./data-links";
import { HistoryChart } from "./history-chart";
import { PublicIndexHeading } from "./public-index-heading";
import { LatestLevels, PublicationWarnings } from "./publication-warnings";

interface FactsheetScreenProps {
  index: PublicIndex;
  factsheet: Factsheet;
  levels: PublishedLevel[];
}

function Returns({ index, factsheet }: FactsheetScreenProps): ReactNode {
  return (
    <Card title="Returns" actions={<DataLinks href={publicAddress.indexData(index.symbol, "")} of="Factsheet" />}>
      <HeadedTable label="Returns" exported={false} names={["Period", "From", "Price", "Total", "Net"]} textColumns={2}>
        {factsheet.returns.map(
          (row) =>
            row.from && (
              <tr key={row.period}>
                <td className="left wraps">{row.period}</td>
                <td className="left soft wraps">{formatDate(row.from)}</td>
                {SERIES.map((series) => (
                  <td key={series}>{row[series] && signed(formatPercent(row[series]))}</td>
                ))}
              </tr>
            ),
        )}
      </HeadedTable>
    </Card>
  );
}

function Largest({ factsheet: { largest } }: FactsheetScreenProps): ReactNode {
  return (
    <Card title="Largest constituents">
      <HeadedTable label="Largest constituents" exported={false} names={["Constituent", "Weight"]}>
        {largest.map(({ symbol, name, weight }) => (
          <tr key={symbol}>
            <td className="prose">
              <b>{symbol}</b> {name && shortName(name)}
            </td>
            <td>{formatPercent(weight)}</td>
          </tr>
        ))}
      </HeadedTable>
    </Card>
  );
}

export function FactsheetScreen(props: FactsheetScreenProps): ReactNode {
  const { index, factsheet, levels } = props;
  const { provider, edition, upkeep, memberCount, risk, sectors } = factsheet;
  const facts = {
    Constituents: formatNumber(memberCount),
    Maintenance: upkeep,
    Methodology: `${provider ? `${provider}, ` : ""}${edition} edition`,
    "Calculated here since": formatDate(index.launchedOn),
    Volatility: risk.volatility && `${formatPercent(risk.volatility, 1)} a year`,
    "Largest drawdown": formatPercent(risk.largestFall, 1),
  };
  const restated = levels.some(({ restatedFrom }) => restatedFrom.length > 0);
  return (
    <div className="stack factsheet">
      <PublicIndexHeading index={index} lede={index.description} actions={<PrintButton />} />
      <PublicationWarnings index={index} />
      <LatestLevels index={index} />
      <Panel title="Since launch">
        <HistoryChart levels={levels} height={170} />
      </Panel>
      <div className="halves">
        <div className="stack">
          <Returns {...props} />
          <Panel title="The index">
            <Facts items={facts} />
          </Panel>
        </div>
        <Largest {...props} />
      </div>
      <Panel title="Sectors">
        <div className="sectors">
          {sectors.map(({ sector, members, weight }) => (
            <div key={sector} className="stack tight numerals">
              <div className="pair">
                <span>
                  {sector ?? "Not classified"} <span className="soft">· {members}</span>
                </span>
                <b>{formatPercent(weight)}</b>
              </div>
              <Bar value={Number(weight)} scale={1} />
            </div>
          ))}
        </div>
      </Panel>
      <p className="soft small">
        As of the close of {formatLongDay(index.latest.date)}. Returns are not annualised
        {restated && ", and use the levels as restated"}. Volatility and the largest drawdown are those of the price
        level since {formatDate(risk.from)}.
      </p>
    </div>
  );
}
