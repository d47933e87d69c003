import type { Metadata } from "next";
import { committeePage } from "@/app/(committee)/committee-page";
import { CoverageScreen } from "@/components/calculation/data-checks/coverage-screen";
import { getCoverage } from "@/lib/server/calculation/data-checks/get-coverage";
import { queryOf } from "@/lib/server/host/web/page-props";
import { pickSettings } from "@/lib/views/calculation/data-checks";

export const metadata: Metadata = { title: "Coverage" };

export default committeePage(async (user, props) => {
  const { index, date } = pickSettings(await queryOf(props), ["index", "date"]);
  const view = await getCoverage(user, date);
  return <CoverageScreen view={view} chosen={view.indices.find(({ symbol }) => symbol === index)} />;
});
