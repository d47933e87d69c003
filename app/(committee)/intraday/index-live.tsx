import type { ReactNode } from "react";
import { LivePanel } from "@/components/calculation/intraday/live-panel";
import { getIntraday } from "@/lib/server/calculation/intraday/get-intraday";
import { showing } from "@/lib/server/market/versions/shown-version";
import { can, type Actor } from "@/lib/workflow/roles";
import { startReplayAction, stopReplayAction } from "./actions";

const actions = { start: startReplayAction, stop: stopReplayAction };

/** The live value, for an index's own page. */
export async function IndexLive({ user, symbol }: { user: Actor; symbol: string }): Promise<ReactNode> {
  const overview = await showing(() => getIntraday(user, symbol));
  return <LivePanel symbol={symbol} overview={overview} actions={can(user, "import") ? actions : null} />;
}
