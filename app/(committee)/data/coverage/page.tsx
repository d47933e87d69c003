import type { Metadata } from "next";
import { committeePage } from "@/app/(committee)/committee-page";
import { CoverageScreen } from "@/components/quality/coverage-screen";
import { getCoverage } from "@/lib/server/quality/get-coverage";
import { queryOf } from "@/lib/server/web/page-props";
import { pickSettings } from "@/lib/views/quality";

export const metadata: Metadata = { title: "Coverage" };

export default committeePage(async (user, props) => {
  const { index, date } = pickSettings(await queryOf(props), ["index", "date"]);
  const view = await getCoverage(user, date);
  return <CoverageScreen view={view} chosen={view.indices.find(({ symbol }) => symbol === index)} />;
});
