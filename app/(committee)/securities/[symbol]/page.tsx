import type { Metadata } from "next";
import { committeePage } from "@/app/(committee)/committee-page";
import { SecurityScreen } from "@/components/securities/security-screen";
import { getSecurity } from "@/lib/server/securities/get-security";
import { queryOf } from "@/lib/server/web/page-props";

export const metadata: Metadata = { title: "Security" };

export default committeePage<"symbol">(async (user, props) => {
  const date = (await queryOf(props)).get("date") || undefined;
  return <SecurityScreen view={await getSecurity(user, decodeURIComponent((await props.params).symbol), date)} />;
});
