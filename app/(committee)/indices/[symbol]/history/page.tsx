import { committeePage } from "@/app/(committee)/committee-page";
import { HistoryTables } from "@/components/desk/indices/history-tables";
import { IndexPageHeading } from "@/components/record/indices/index-page-heading";
import { formatDay } from "@/lib/core/format";
import { getIndexOverview } from "@/lib/server/desk/pages/get-index-overview";
import { indexTitle } from "../index-title";

export const generateMetadata = indexTitle("History");

export default committeePage<"symbol">(async (user, { params }) => {
  const { index, ledger, levels } = await getIndexOverview(user, params.symbol);
  const lede = `Every change and every close since its launch on ${formatDay(index.launchedOn)}.`;
  return (
    <>
      <IndexPageHeading index={index} here="History" title={`The history of ${index.symbol}`} lede={lede} />
      <HistoryTables index={index} ledger={ledger} levels={levels} />
    </>
  );
});
