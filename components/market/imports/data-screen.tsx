import type { ReactNode } from "react";
import { Panel, TextCallout, Warnings } from "@/components/ui/card";
import { Link } from "@/components/ui/link";
import { PageHeading } from "@/components/ui/page-heading";
import type { Action } from "@/components/ui/requests";
import { Strip } from "@/components/ui/strip";
import { formatDay, formatNumber } from "@/lib/core/format";
import type { DataOverview } from "@/lib/views/market/data";
import { can, whoCan, type Actor } from "@/lib/workflow/roles";
import { DataTabs } from "./data-tabs";
import { ImportForm, type StartImport } from "./import-form";
import { ImportsTable } from "./imports-table";
import { SavedMappings } from "./saved-mappings";
import { Templates } from "./templates";

interface DataScreenProps {
  data: DataOverview;
  user: Actor;
  hasIndex: boolean;
  startImport: StartImport;
  forgetMapping: Action<string>;
}

export function DataScreen({ data, user, hasIndex, startImport, forgetMapping }: DataScreenProps): ReactNode {
  const { securityCount, firstDate, lastDate, pricedDays, dataVersion, warnings, versions, mappings } = data;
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
        <TextCallout tone="accent" title="Next: launch an index">
          The prices are in. <Link href="/indices">Choose an index to launch</Link>.
        </TextCallout>
      )}
      <Panel title="Import" note="You see how each file is read, and what it would change, before anything is saved.">
        {can(user, "import") ? <ImportForm startImport={startImport} /> : <p className="soft">{whoCan("import")}</p>}
      </Panel>
      <Warnings items={warnings} />
      <ImportsTable versions={versions} />
      <SavedMappings mappings={mappings} forget={can(user, "import") ? forgetMapping : null} />
      <Templates />
    </>
  );
}
