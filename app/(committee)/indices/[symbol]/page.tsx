import { redirect } from "next/navigation";
import { committeePage } from "@/app/(committee)/committee-page";
import { IndexLive } from "@/app/(committee)/intraday/index-live";
import { IndexScreen } from "@/components/desk/indices/index-screen";
import { getIndexOverview } from "@/lib/server/desk/pages/get-index-overview";
import { isLaunched } from "@/lib/server/record/indices/load-index";
import { address } from "@/lib/views/addresses";
import { deferAction, goLiveAction, startCloseAction } from "../actions";
import { indexTitle } from "./index-title";

export const generateMetadata = indexTitle("Overview");

const actions = { startClose: startCloseAction, defer: deferAction, goLive: goLiveAction };

export default committeePage<"symbol">(async (user, { params }) => {
  const symbol = params.symbol.toUpperCase();
  if (!(await isLaunched(symbol))) redirect(address.review(symbol));
  const overview = await getIndexOverview(user, symbol);
  const live = !overview.index.cessation?.ceased && <IndexLive user={user} symbol={symbol} />;
  return <IndexScreen overview={overview} user={user} actions={actions} live={live} />;
});
