import { redirect } from "next/navigation";
import { committeePage } from "@/app/(committee)/committee-page";
import { startImportAction } from "@/app/(committee)/data/actions";
import { launchAction, previewLaunchAction } from "@/app/(committee)/indices/actions";
import { LaunchForm } from "@/components/calculation/indices/launch-form";
import { DeadEnd } from "@/components/host/shell/dead-end";
import { indexCrumbs } from "@/components/record/indices/index-page-heading";
import { PageHeading } from "@/components/ui/page-heading";
import { getRulebook } from "@/lib/server/desk/pages/get-rulebook";
import { getDataOverview } from "@/lib/server/market/imports/get-data-overview";
import { address } from "@/lib/views/addresses";
import { authorise } from "@/lib/workflow/roles";
import { indexTitle } from "../index-title";

export const generateMetadata = indexTitle("Launch");

const actions = { preview: previewLaunchAction, launch: launchAction, startImport: startImportAction };

export default committeePage<"symbol">(async (user, { params }) => {
  authorise(user, "launch");
  const rulebook = await getRulebook(user, params.symbol);
  const { symbol, index, description } = rulebook;
  if (index) redirect(address.index(symbol));
  const { firstDate, lastDate, files } = await getDataOverview(user);
  if (!firstDate || !lastDate) {
    return (
      <DeadEnd
        title={`${symbol} needs prices first`}
        message="Import securities and prices, then come back to launch it."
        way={{ href: "/data", label: "Import data" }}
      />
    );
  }
  return (
    <>
      <PageHeading crumbs={indexCrumbs(rulebook, "Launch")} title={`Launch ${symbol}`} lede={description} />
      <LaunchForm
        symbol={symbol}
        selects={rulebook.upkeep !== "walk"}
        firstDate={firstDate}
        lastDate={lastDate}
        holdingsFiles={files.filter(({ kind }) => kind === "holdings")}
        actions={actions}
      />
    </>
  );
});
