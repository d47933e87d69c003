import { randomUUID } from "node:crypto";
import { headers } from "next/headers";
import type { ReactNode } from "react";
import { AccountMenu } from "@/components/host/shell/account-menu";
import { Shell } from "@/components/host/shell/shell";
import { MenuCountsProvider } from "@/components/platform/menu-counts";
import { pageUser } from "@/lib/server/accounts/sign-in/current-user";
import { listSampleAccounts } from "@/lib/server/accounts/sign-in/sample-accounts";
import { countForMenu } from "@/lib/server/desk/today/menu-counts";
import { getWorkspace } from "@/lib/server/platform/get-workspace";
import { signInToSample, signOut } from "../(entry)/actions";

export default async function CommitteeLayout({ children }: { children: ReactNode }): Promise<ReactNode> {
  const user = await pageUser();
  const sampleAccounts = (await listSampleAccounts()).map(({ id, name }) => ({ id, name }));
  const onToday = /^\/(\?|$)/.test((await headers()).get("x-plumbline-path") ?? "/");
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
    <MenuCountsProvider drawn={await countForMenu(user, !onToday)} drawing={randomUUID()}>
      <Shell user={user} sample={(await getWorkspace()).sample} account={account}>
        {children}
      </Shell>
    </MenuCountsProvider>
  );
}
