import type { ReactNode } from "react";
import { IndexPageHeading } from "@/components/record/indices/index-page-heading";
import { RuleText } from "@/components/record/indices/rule-text";
import { SecurityName } from "@/components/record/indices/security-name";
import { AsOfForm } from "@/components/ui/as-of-form";
import { Card, Panel, Part } from "@/components/ui/card";
import { Table } from "@/components/ui/table";
import { formatDay, formatPercent, reworded } from "@/lib/core/format";
import { address } from "@/lib/views/addresses";
import type { CheckResult } from "@/lib/views/calculation/check-results";
import type { CheckView } from "@/lib/views/record/index-overview";
import { CheckBadge, CheckFigure } from "./check-figure";
import { CheckHistory } from "./check-history";
import { CheckList } from "./check-list";
import { limitText, valueText } from "./check-words";
import { Remedies } from "./remedies";

function ledeOf({ check, breachedSince, date }: CheckView): string {
  const when = `At the close of ${formatDay(date)}.`;
  if (!breachedSince) return when;
  const since = `It has been past its limit since ${formatDay(breachedSince)}`;
  return `${when} ${since}${check.binding === false ? ". The check is not binding today, so this is an early warning" : ""}.`;
}

function ContributorsTable({ check: { contributors, unit, bound } }: { check: CheckResult }): ReactNode {
  if (contributors.length === 0) return null;
  const title =
    unit === "count"
      ? "Constituents checked, least headroom first"
      : bound === "most"
        ? "The constituents that make it up"
        : "The constituents that count against it";
  const hasFindings = contributors.some(({ found }) => found);
  return (
    <Card title={title}>
      <Table label={title}>
        <thead>
          <tr>
            <th className="left">Constituent</th>
            {hasFindings && <th>Found</th>}
            <th>Weight</th>
          </tr>
        </thead>
        <tbody>
          {contributors.map((constituent) => (
            <tr key={constituent.id}>
              <td className="left">
                <SecurityName security={constituent} />
              </td>
              {hasFindings && (
                <td className={constituent.short ? "breach wraps-narrow" : "wraps-narrow"}>
                  {constituent.short && "✕ "}
                  {constituent.found}
                </td>
              )}
              <td data-exact={constituent.weight}>{formatPercent(constituent.weight)}</td>
            </tr>
          ))}
        </tbody>
      </Table>
    </Card>
  );
}

export function CheckScreen({ view, mayPropose }: { view: CheckView; mayPropose: boolean }): ReactNode {
  const { index, check, others, rule, history, date } = view;
  const title =
    check.value === null
      ? `${reworded(check.label)} cannot be checked yet`
      : `${reworded(check.label)}: ${valueText(check)} against a ${limitText(check).toLowerCase().replace(" ", " of ")}`;
  const asOf = <AsOfForm date={date} min={index.launchedOn} max={index.closedThrough} />;
  return (
    <>
      <IndexPageHeading index={index} here={reworded(check.label)} title={title} lede={ledeOf(view)} actions={asOf} />
      <div className="split">
        <div className="stack">
          <Card>
            <Part title={reworded(check.label)} actions={<CheckBadge check={check} />}>
              <CheckFigure check={check} />
            </Part>
            <Part title="History" note="The value recorded at each close.">
              <CheckHistory check={check} history={history} />
            </Part>
          </Card>
          <Remedies view={view} mayPropose={mayPropose} />
          <ContributorsTable check={check} />
        </div>
        <div className="stack">
          <Panel title="The rule">
            <RuleText rule={rule} symbol={index.symbol} edition={index.edition} />
          </Panel>
          <Panel title="All constraint checks">
            <CheckList
              checks={others}
              hrefOf={({ id }) => address.check(index.symbol, id, date === index.closedThrough ? undefined : date)}
            />
          </Panel>
        </div>
      </div>
    </>
  );
}
