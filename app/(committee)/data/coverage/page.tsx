import type { Metadata } from "next";
import { committeePage } from "@/app/(committee)/committee-page";
import { CoverageScreen } from "@/components/calculation/data-checks/coverage-screen";
import { getCoverage } from "@/lib/server/calculation/data-checks/get-coverage";
import { pickSettings } from "@/lib/views/calculation/data-checks";

export const metadata: Metadata = { title: "Coverage" };

export default committeePage(async (user, { query }) => {
  const { index, date } = pickSettings(query, ["index", "date"]);
  const view = await getCoverage(user, date);
  return <CoverageScreen view={view} chosen={view.indices.find(({ symbol }) => symbol === index)} />;
});
