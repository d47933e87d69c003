import type { Metadata } from "next";
import { FeedTokens } from "@/components/intraday/feed-tokens";
import { IntradayScreen } from "@/components/intraday/intraday-screen";
import { listFeedTokens } from "@/lib/server/intraday/feed-tokens";
import { getIntraday } from "@/lib/server/intraday/get-intraday";
import { publicUrl } from "@/lib/server/settings";
import { can } from "@/lib/workflow/roles";
import { committeePage } from "../committee-page";
import { createTokenAction, discardDayAction, revokeTokenAction, startReplayAction, stopReplayAction } from "./actions";

export const metadata: Metadata = { title: "Intraday" };

const actions = { start: startReplayAction, stop: stopReplayAction, discard: discardDayAction };

export default committeePage(async (user) => {
  const overview = await getIntraday(user);
  return (
    <IntradayScreen overview={overview} actions={can(user, "import") ? actions : null}>
      <FeedTokens
        tokens={can(user, "administer") ? await listFeedTokens(user) : null}
        hasFeed={overview.hasFeed}
        origin={publicUrl()}
        actions={{ create: createTokenAction, revoke: revokeTokenAction }}
      />
    </IntradayScreen>
  );
});
