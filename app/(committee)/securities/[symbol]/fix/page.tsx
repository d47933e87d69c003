import type { Metadata } from "next";
import { committeePage } from "@/app/(committee)/committee-page";
import {
  correctCountAction,
  correctPricesAction,
  dismissFindingsAction,
  enterCorporateAction,
  reopenFindingAction,
  strikeCorporateAction,
} from "@/app/(committee)/data/quality-actions";
import { FixScreen } from "@/components/calculation/data-checks/fix-screen";
import { getFix } from "@/lib/server/calculation/securities/get-fix";
import { onLatestData } from "@/lib/server/platform/results/reader";
import { pickSettings } from "@/lib/views/calculation/data-checks";
import { can } from "@/lib/workflow/roles";

export const metadata: Metadata = { title: "A security's figures" };

const ACTIONS = {
  correctPrices: correctPricesAction,
  correctCount: correctCountAction,
  enterAction: enterCorporateAction,
  strikeAction: strikeCorporateAction,
  dismiss: dismissFindingsAction,
  reopen: reopenFindingAction,
};

export default committeePage<"symbol">(async (user, { params, query: search }) => {
  const symbol = decodeURIComponent(params.symbol);
  const query = pickSettings(search, ["date", "finding"]);
  // A correction is typed against the figures as they now stand.
  const view = await onLatestData(() => getFix(user, symbol, query));
  return <FixScreen key={JSON.stringify([symbol, query])} view={view} actions={can(user, "import") ? ACTIONS : null} />;
});
