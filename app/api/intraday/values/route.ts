import { listLiveValues } from "@/lib/server/calculation/intraday/get-intraday";
import { runAsCaller } from "@/lib/server/host/web/run-as-caller";
import { formatOf, sheetResponse } from "@/lib/server/host/web/sheet-response";
import { statusResponse } from "@/lib/server/host/web/status-response";
import { valuesSheet } from "@/lib/views/calculation/intraday-sheet";

export async function GET({ url }: Request): Promise<Response> {
  const { day = "", index } = Object.fromEntries(new URL(url).searchParams);
  const values = await runAsCaller("read", (actor) => listLiveValues(actor, day, index?.toUpperCase()));
  if (!values.ok) return statusResponse(values);
  const name = ["intraday", index, values.value[0]?.date].filter(Boolean).join("-");
  return sheetResponse(name, valuesSheet(values.value), formatOf(url));
}
