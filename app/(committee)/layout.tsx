import { randomUUID } from "node:crypto";
import { headers } from "next/headers";
import type { ReactNode } from "react";
import { AccountMenu } from "@/components/host/shell/account-menu";
import { Shell } from "@/components/host/shell/shell";
import { MenuCountsProvider } from "@/components/platform/menu-counts";
import { pageUser } from "@/lib/server/accounts/sign-in/current-user";
import { listSampleAccounts } from "@/lib/server/accounts/sign-in/sample-accounts";
import { countForMenu, quickCounts } from "@/lib/server/desk/today/menu-counts";
import { showing } from "@/lib/server/market/versions/shown-version";
import { getWorkspace } from "@/lib/server/platform/workspace/workspace-row";
import { signInToSample, signOut } from "../(entry)/actions";

export default async function CommitteeLayout({ children }: { children: ReactNode }): Promise<ReactNode> {
  const user = await pageUser();
  const sampleAccounts = (await listSampleAccounts()).map(({ id, name }) => ({ id, name }));
  const onToday = /^\/(\?|$)/.test((await headers()).get("x-plumbline-path") ?? "/");
  // Without stored results Today can take seconds, so other pages leave its count for the menu to ask.
  const counts = await showing(async (version) =>
    onToday || version.hasResults ? countForMenu(user, version) : quickCounts(user),
  );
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
    <MenuCountsProvider drawn={counts} drawing={randomUUID()}>
      <Shell user={user} sample={(await getWorkspace()).sample} account={account}>
        {children}
      </Shell>
    </MenuCountsProvider>
  );
}
