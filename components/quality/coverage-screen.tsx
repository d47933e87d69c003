import { Link } from "../ui/link";
import type { ReactNode } from "react";
import { formatDay } from "@/lib/core/format-date";
import type { CoverageView, IndexCoverage } from "@/lib/views/quality";
import { qualityAddress } from "@/lib/views/quality-addresses";
import { DataTabs } from "../data/data-tabs";
import { PageHeading } from "../ui/page-heading";
import { CoverageOverview, FieldsTable } from "./coverage-tables";
import { NoData } from "./no-data";
import { Templates } from "./templates";

export function CoverageScreen({
  view: { date, indices },
  chosen,
}: {
  view: CoverageView;
  chosen?: IndexCoverage;
}): ReactNode {
  const asOf = date && (
    <form className="cluster">
      {chosen && (
        <>
          <Link className="button" href={qualityAddress.coverage({ date })}>
            Every index
          </Link>
          <input type="hidden" name="index" value={chosen.symbol} />
        </>
      )}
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
        tabs={<DataTabs />}
        title={chosen ? `Coverage of ${chosen.symbol} · ${chosen.name}` : "Coverage"}
        lede={`The fields that ${chosen ? "its" : "each"} rulebook reads, and how much of its universe has them${date ? ` on ${formatDay(date)}` : ""}. A blank in a screen keeps a newcomer out.`}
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
