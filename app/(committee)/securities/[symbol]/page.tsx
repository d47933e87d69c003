import type { Metadata } from "next";
import { committeePage } from "@/app/(committee)/committee-page";
import { editAttributesAction } from "@/app/(committee)/data/quality-actions";
import { SecurityScreen } from "@/components/calculation/securities/security-screen";
import { SECURITY_TYPES } from "@/lib/core/records";
import { getSecurity } from "@/lib/server/calculation/securities/get-security";
import { can } from "@/lib/workflow/roles";

export const metadata: Metadata = { title: "Security" };

export default committeePage<"symbol">(async (user, { params, query }) => {
  return (
    <SecurityScreen
      view={await getSecurity(user, decodeURIComponent(params.symbol), query.get("date") || undefined)}
      edit={can(user, "import") ? editAttributesAction : null}
      likelyType={SECURITY_TYPES.find((type) => type === query.get("type"))}
    />
  );
});
