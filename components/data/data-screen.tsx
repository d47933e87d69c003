import Link from "next/link";
import type { ReactNode } from "react";
import { formatDay } from "@/lib/core/format-date";
import { formatNumber } from "@/lib/core/format-number";
import { ACTION_KINDS } from "@/lib/core/records";
import type { DataOverview } from "@/lib/views/data";
import { can, whoCan, type Actor } from "@/lib/workflow/roles";
import { Callout, Warnings } from "../ui/callout";
import { Panel } from "../ui/card";
import { PageHeading } from "../ui/page-heading";
import { Strip } from "../ui/strip";
import { DataTabs } from "./data-tabs";
import { ImportForm, type StartImport } from "./import-form";
import { ImportsTable } from "./imports-table";

const KINDS: [kind: string, required: string, others: string][] = [
  [
    "Securities",
    "symbol",
    "as_of, name, issuer, exchange, type, country, icb, sector, tags, listed_on, options, flags",
  ],
  ["Prices, as traded", "date, symbol, close", "volume, shares_outstanding or market_cap"],
  ["Actions", "ex_date, symbol, action", `ratio, amount, other_symbol. An action is one of ${ACTION_KINDS.join(", ")}`],
  ["Holdings", "symbol", "index_shares or weight"],
];

interface DataScreenProps {
  data: DataOverview;
  user: Actor;
  hasIndex: boolean;
  startImport: StartImport;
}

export function DataScreen({ data, user, hasIndex, startImport }: DataScreenProps): ReactNode {
  const { securityCount, firstDate, lastDate, pricedDays, dataVersion, warnings, files } = data;
  return (
    <>
      <PageHeading
        title="Data"
        tabs={<DataTabs />}
        lede="Securities, prices, corporate actions and holdings. An import is saved whole or not at all."
      />
      {firstDate && lastDate && (
        <Strip
          label="What the data covers"
          items={[
            { figure: formatNumber(securityCount), caption: "securities" },
            { figure: formatDay(firstDate), caption: "first prices" },
            { figure: formatDay(lastDate), caption: "last prices" },
            { figure: formatNumber(pricedDays), caption: "days with prices" },
            { figure: dataVersion, caption: "data version" },
          ]}
        />
      )}
      {lastDate && !hasIndex && can(user, "launch") && (
        <Callout tone="accent" title="Next: launch an index">
          <p>
            The prices are in. <Link href="/indices">Choose an index to launch</Link>.
          </p>
        </Callout>
      )}
      <div className="split">
        <div className="stack">
          <Panel title="Import" note="Each file’s kind is recognised from its header.">
            {can(user, "import") ? (
              <ImportForm startImport={startImport} />
            ) : (
              <p className="soft">{whoCan("import")}</p>
            )}
          </Panel>
          <Warnings items={warnings} />
        </div>
        <Panel title="Columns" note="Those in bold are required.">
          {KINDS.map(([kind, required, others]) => (
            <p key={kind} className="small">
              {kind}: <b>{required}</b>, <span className="soft">{others}</span>
            </p>
          ))}
        </Panel>
      </div>
      <ImportsTable files={files} />
    </>
  );
}
