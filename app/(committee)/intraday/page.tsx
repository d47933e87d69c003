import type { Metadata } from "next";
import { TokensPanel } from "@/components/accounts/people/tokens-panel";
import { IntradayScreen } from "@/components/calculation/intraday/intraday-screen";
import { Panel } from "@/components/ui/card";
import { listFeedTokens } from "@/lib/server/accounts/tokens/list-tokens";
import { getIntraday } from "@/lib/server/calculation/intraday/get-intraday";
import { publicUrl } from "@/lib/server/platform/settings";
import { can } from "@/lib/workflow/roles";
import { committeePage } from "../committee-page";
import { createTokenAction, revokeTokenAction } from "../settings/account/actions";
import { discardDayAction, startReplayAction, stopReplayAction } from "./actions";

export const metadata: Metadata = { title: "Intraday" };

const actions = { start: startReplayAction, stop: stopReplayAction, discard: discardDayAction };

export default committeePage(async (user) => {
  const overview = await getIntraday(user);
  return (
    <IntradayScreen overview={overview} actions={can(user, "import") ? actions : null}>
      {can(user, "administer") ? (
        <TokensPanel
          title="Feed"
          empty="A feed needs a token to send trades."
          tokens={await listFeedTokens(user)}
          maker={{
            scopes: ["ticks", "stream"],
            chosen: ["ticks", "stream"],
            origin: publicUrl(),
            create: createTokenAction,
          }}
          revoke={revokeTokenAction}
        />
      ) : (
        <Panel
          title="Feed"
          note={`${overview.hasFeed ? "A feed may send trades." : "No feed is set up."} An administrator makes and revokes its tokens.`}
        />
      )}
    </IntradayScreen>
  );
});
