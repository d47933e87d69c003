import type { Metadata } from "next";
import { committeePage } from "@/app/(committee)/committee-page";
import { NoData } from "@/components/calculation/data-checks/no-data";
import { SecuritiesCard } from "@/components/calculation/data-checks/securities-card";
import { DataTabs } from "@/components/market/imports/data-tabs";
import { PageHeading } from "@/components/ui/page-heading";
import { listSecurities } from "@/lib/server/calculation/securities/list-securities";
import { pickSettings } from "@/lib/views/calculation/data-checks";
import { SECURITY_FILTERS } from "@/lib/views/calculation/security-list";
import { can } from "@/lib/workflow/roles";
import { editAttributesAction } from "../quality-actions";

export const metadata: Metadata = { title: "Securities" };

export default committeePage(async (user, { query }) => {
  const filter = pickSettings(query, SECURITY_FILTERS);
  const { date, ...list } = await listSecurities(user, filter, Number(query.get("page")));
  return (
    <>
      <PageHeading
        tabs={<DataTabs />}
        title="Securities"
        lede="Tags, flags and attributes. A change applies from a date, and is kept in the audit log with its reason."
      />
      {date ? (
        <SecuritiesCard
          list={{ ...list, date }}
          filter={filter}
          edit={can(user, "import") ? editAttributesAction : null}
        />
      ) : (
        <NoData>There are no securities yet.</NoData>
      )}
    </>
  );
});
