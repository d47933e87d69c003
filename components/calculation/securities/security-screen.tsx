import type { ReactNode } from "react";
import { AsOfForm } from "@/components/ui/as-of-form";
import { ButtonLink } from "@/components/ui/buttons";
import { Callout, Card, Panel, Part } from "@/components/ui/card";
import { Facts } from "@/components/ui/facts";
import { Link } from "@/components/ui/link";
import { PageHeading } from "@/components/ui/page-heading";
import { counted, formatDate, formatDay, formatMoney, formatValue, nameAndSymbol } from "@/lib/core/format";
import type { SecurityType } from "@/lib/core/records";
import { qualityAddress } from "@/lib/views/calculation/data-check-addresses";
import type { SecurityView } from "@/lib/views/calculation/security";
import { valueName } from "@/lib/views/market/securities";
import { CorrectionsPanel } from "../data-checks/corrections-panel";
import { EditDialog, type EditDialogProps } from "../data-checks/edit-dialog";
import { PriceChart } from "./price-chart";
import { ScoreCard } from "./score-card";
import { SecurityIndicesTables } from "./security-indices-tables";

function ledeOf({ price, marketCap, leftOn, date }: SecurityView): string {
  if (leftOn) return `It left the market on ${formatDay(leftOn)}.`;
  if (!price) return `The data has no price for it by ${formatDay(date)}.`;
  return `${formatValue(price, "price")} on ${formatDay(date)}, ${marketCap ? `for a market cap of ${formatMoney(marketCap)}` : "with no share count in the data"}.`;
}

interface SecurityScreenProps {
  view: SecurityView;
  /** Null for somebody who may only read. */
  edit: EditDialogProps["edit"] | null;
  /** The type that a data check suggests. */
  likelyType?: SecurityType;
}

export function SecurityScreen({ view, edit, likelyType }: SecurityScreenProps): ReactNode {
  const { id, symbol, date, prices, attributes, standings, score, current, tags, openFindings, corrections } = view;
  const editor = (opener: string, start?: EditDialogProps["start"]): ReactNode =>
    edit && (
      <EditDialog {...{ opener, start, current, date, tags, edit }} subject={symbol} target={{ securityIds: [id] }} />
    );
  const asOf = <AsOfForm date={date} />;
  return (
    <>
      <PageHeading
        crumbs={[{ label: "Indices", href: "/indices" }, { label: symbol }]}
        title={nameAndSymbol(view)}
        lede={ledeOf(view)}
        actions={
          <>
            {asOf}
            <ButtonLink href={qualityAddress.fix(symbol, { date })}>
              {edit ? "Correct its figures" : "Daily figures"}
            </ButtonLink>
          </>
        }
      />
      {openFindings > 0 && (
        <Callout tone="near">
          <div className="row">
            <p>
              △ The data checks have{" "}
              <Link href={qualityAddress.checks({ search: symbol })}>{counted(openFindings, "open finding")}</Link> on
              it.
            </p>
            {likelyType &&
              likelyType !== current.type &&
              editor(`Change its type to ${valueName("type", likelyType)}`, { field: "type", value: likelyType })}
          </div>
        </Callout>
      )}
      <div className="split">
        <div className="stack">
          {prices.length > 0 && (
            <Panel title="Price" note="Adjusted for splits. A ring marks a corporate action.">
              <PriceChart symbol={symbol} prices={prices} />
            </Panel>
          )}
          <SecurityIndicesTables
            held={standings.filter(({ weight }) => weight !== null)}
            others={standings.filter(({ weight }) => weight === null)}
          />
        </div>
        <div className="stack">
          <ScoreCard score={score} />
          <Card>
            {attributes.length === 0 && (
              <Part title="Attributes" note="It is not in any securities file." actions={editor("Edit")} />
            )}
            {attributes.map(({ from, values }, position) => (
              <Part
                key={from}
                actions={position === 0 && editor("Edit")}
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
          <CorrectionsPanel corrections={corrections} />
        </div>
      </div>
    </>
  );
}
