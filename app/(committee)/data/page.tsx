import type { Metadata } from "next";
import { DataScreen } from "@/components/data/data-screen";
import { launchedSymbols } from "@/lib/server/indices/load-index";
import { getDataOverview } from "@/lib/server/market/get-data-overview";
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
