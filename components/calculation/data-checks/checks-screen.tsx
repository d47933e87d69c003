import type { ComponentProps, ReactNode } from "react";
import { DataTabs } from "@/components/market/imports/data-tabs";
import { PageHeading } from "@/components/ui/page-heading";
import { Strip } from "@/components/ui/strip";
import { counted, formatDate, formatNumber } from "@/lib/core/format";
import { FindingsCard } from "./findings-card";
import { NoData } from "./no-data";

export function ChecksScreen(props: ComponentProps<typeof FindingsCard>): ReactNode {
  const { checked, open, inIndices, dismissed } = props.view;
  return (
    <>
      <PageHeading
        tabs={<DataTabs />}
        title="Data checks"
        lede="What looks wrong in the market data. Nothing is changed until somebody fixes it, with a reason."
      />
      {checked ? (
        <>
          <Strip
            label="Summary"
            items={[
              { figure: formatNumber(inIndices), caption: "open, and affecting an index" },
              { figure: formatNumber(open - inIndices), caption: "open, elsewhere in the market" },
              { figure: formatNumber(dismissed), caption: "dismissed" },
              {
                figure: counted(checked.securities, "security", "securities"),
                caption: `checked, ${formatDate(checked.from)} to ${formatDate(checked.through)}`,
              },
            ]}
          />
          <FindingsCard {...props} />
        </>
      ) : (
        <NoData>There are no prices to check yet.</NoData>
      )}
    </>
  );
}
