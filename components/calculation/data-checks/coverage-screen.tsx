import type { ReactNode } from "react";
import { DataTabs } from "@/components/market/imports/data-tabs";
import { Templates } from "@/components/market/imports/templates";
import { AsOfForm } from "@/components/ui/as-of-form";
import { ButtonLink } from "@/components/ui/buttons";
import { PageHeading } from "@/components/ui/page-heading";
import { formatDay } from "@/lib/core/format";
import { qualityAddress } from "@/lib/views/calculation/data-check-addresses";
import type { CoverageView, IndexCoverage } from "@/lib/views/calculation/data-checks";
import { CoverageOverview, FieldsTable } from "./coverage-tables";
import { NoData } from "./no-data";

export function CoverageScreen({
  view: { date, indices },
  chosen,
}: {
  view: CoverageView;
  chosen?: IndexCoverage;
}): ReactNode {
  const asOf = date && (
    <AsOfForm date={date}>
      {chosen && (
        <>
          <ButtonLink href={qualityAddress.coverage({ date })}>Every index</ButtonLink>
          <input type="hidden" name="index" value={chosen.symbol} />
        </>
      )}
    </AsOfForm>
  );
  return (
    <>
      <PageHeading
        tabs={<DataTabs />}
        title={chosen ? `Coverage of ${chosen.symbol} · ${chosen.name}` : "Coverage"}
        lede={`The fields that ${chosen ? "its" : "each"} rulebook reads, and how much of its universe has them${date ? ` on ${formatDay(date)}` : ""}. A security cannot be added while a screened field is blank.`}
        actions={asOf}
      />
      {!date ? (
        <NoData>There are no prices yet, so no index has a universe.</NoData>
      ) : chosen ? (
        <FieldsTable index={chosen} date={date} />
      ) : (
        <CoverageOverview indices={indices} date={date} />
      )}
      <Templates />
    </>
  );
}
