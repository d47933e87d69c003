import { headers } from "next/headers";
import type { ReactNode } from "react";
import { AccountMenu } from "@/components/shell/account-menu";
import { Shell } from "@/components/shell/shell";
import { WaitingProvider } from "@/components/today/waiting-count";
import { pageUser } from "@/lib/server/auth/current-user";
import { listSampleAccounts } from "@/lib/server/auth/sample-accounts";
import { listByFamily } from "@/lib/server/families/list-by-family";
import { getWorkspace } from "@/lib/server/workspace/get-workspace";
import { UNANNOUNCED } from "@/lib/workflow/proposal-states";
import { signInToSample, signOut } from "../(entry)/actions";
import { countWaitingAction } from "./actions";
import { countWaiting } from "@/lib/server/today/get-today";

export default async function CommitteeLayout({ children }: { children: ReactNode }): Promise<ReactNode> {
  const user = await pageUser();
  const open = await listByFamily(user, UNANNOUNCED);
  const sampleAccounts = (await listSampleAccounts()).map(({ id, name }) => ({ id, name }));
  // A fault in one index must not take away the menu, and with it the way to mend the data.
  const onToday = /^\/(\?|$)/.test((await headers()).get("x-plumbline-path") ?? "/");
  const waiting = await countWaiting(user, !onToday).catch(() => ({ count: 0, fresh: true }));
  const account = (
    <AccountMenu
      key={user.id}
      user={user}
      sampleAccounts={sampleAccounts}
      switchTo={signInToSample}
      signOut={signOut}
    />
  );
  return (
    <WaitingProvider drawn={waiting} recount={countWaitingAction}>
      <Shell user={user} openProposals={open.length} sample={(await getWorkspace()).sample} account={account}>
        {children}
      </Shell>
    </WaitingProvider>
  );
}
