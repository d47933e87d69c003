import { statusResponse } from "@/lib/server/web/status-response";
import { listLiveValues } from "@/lib/server/intraday/get-intraday";
import { runAsCaller } from "@/lib/server/web/run-as-caller";
import { formatOf, sheetResponse } from "@/lib/server/web/sheet-response";
import { valuesSheet } from "@/lib/views/intraday-sheet";

export async function GET({ url }: Request): Promise<Response> {
  const { day = "", index } = Object.fromEntries(new URL(url).searchParams);
  const values = await runAsCaller("read", (actor) => listLiveValues(actor, day, index?.toUpperCase()));
  if (!values.ok) return statusResponse(values);
  const name = ["intraday", index, values.value[0]?.date].filter(Boolean).join("-");
  return sheetResponse(name, valuesSheet(values.value), formatOf(url));
}
