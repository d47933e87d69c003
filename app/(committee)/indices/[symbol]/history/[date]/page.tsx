import { committeePage } from "@/app/(committee)/committee-page";
import { indexTitle } from "@/app/(committee)/indices/[symbol]/index-title";
import { CloseDayScreen } from "@/components/calculation/closes/close-day-screen";
import { getCloseDay } from "@/lib/server/calculation/closes/get-close-detail";

export const generateMetadata = indexTitle("History");

export default committeePage<"symbol" | "date">(async (user, { params: { symbol, date } }) => {
  return <CloseDayScreen day={await getCloseDay(user, symbol, date)} />;
});
