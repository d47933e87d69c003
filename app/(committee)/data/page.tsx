import type { Metadata } from "next";
import { DataScreen } from "@/components/market/imports/data-screen";
import { getDataOverview } from "@/lib/server/market/imports/get-data-overview";
import { launchedSymbols } from "@/lib/server/record/indices/load-index";
import { committeePage } from "../committee-page";
import { forgetMappingAction, startImportAction } from "./actions";

export const metadata: Metadata = { title: "Data" };

export default committeePage(async (user) => (
  <DataScreen
    data={await getDataOverview(user)}
    user={user}
    hasIndex={(await launchedSymbols()).length > 0}
    forgetMapping={forgetMappingAction}
    startImport={startImportAction}
  />
));
