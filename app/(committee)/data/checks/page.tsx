import type { Metadata } from "next";
import { redirect } from "next/navigation";
import { committeePage } from "@/app/(committee)/committee-page";
import { ChecksScreen } from "@/components/calculation/data-checks/checks-screen";
import { listFindings } from "@/lib/server/calculation/data-checks/list-findings";
import { qualityAddress } from "@/lib/views/calculation/data-check-addresses";
import { FINDING_FILTERS, pickSettings } from "@/lib/views/calculation/data-checks";
import { can } from "@/lib/workflow/roles";
import { dismissFindingsAction, reopenFindingAction } from "../quality-actions";

export const metadata: Metadata = { title: "Data checks" };

export default committeePage(async (user, { query }) => {
  const { symbol, date } = pickSettings(query, ["symbol", "date"]);
  if (symbol) redirect(qualityAddress.fix(symbol, { date }));
  const filter = pickSettings(query, FINDING_FILTERS);
  return (
    <ChecksScreen
      view={await listFindings(user, filter, Number(query.get("page")))}
      filter={filter}
      actions={can(user, "import") ? { dismiss: dismissFindingsAction, reopen: reopenFindingAction } : null}
    />
  );
});
