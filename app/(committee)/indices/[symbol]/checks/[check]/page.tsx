import { committeePage } from "@/app/(committee)/committee-page";
import { indexTitle } from "@/app/(committee)/indices/[symbol]/index-title";
import { CheckScreen } from "@/components/calculation/checks/check-screen";
import { getCheck } from "@/lib/server/calculation/indices/get-check";
import { can } from "@/lib/workflow/roles";

export const generateMetadata = indexTitle("Constraint check");

export default committeePage<"symbol" | "check">(async (user, { params: { symbol, check }, query }) => {
  const date = query.get("date") || undefined;
  return <CheckScreen view={await getCheck(user, symbol, check, date)} mayPropose={can(user, "propose")} />;
});
