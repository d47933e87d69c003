import type { Metadata } from "next";
import { redirect } from "next/navigation";
import { committeePage } from "@/app/(committee)/committee-page";
import { revokeSessionsAction, revokeTokenAction } from "@/app/(committee)/settings/account/actions";
import { issueResetAction, resetTwoFactorAction, unlinkProviderAction } from "@/app/(committee)/settings/actions";
import { RecoveryCard } from "@/components/accounts/people/recovery-card";
import { SessionsPanel } from "@/components/accounts/people/sessions-panel";
import { TokensPanel } from "@/components/accounts/people/tokens-panel";
import { PageHeading } from "@/components/ui/page-heading";
import { getAccount } from "@/lib/server/accounts/people/get-account";
import { currentVisitor } from "@/lib/server/accounts/sign-in/session-cookie";
import { sessionLimits } from "@/lib/server/accounts/sign-in/sign-in-settings";
import { accountAddress } from "@/lib/views/accounts/accounts";
import { namesOfRoles } from "@/lib/views/accounts/people";

export const metadata: Metadata = { title: "A colleague’s account" };

const actions = { issueReset: issueResetAction, resetTwoFactor: resetTwoFactorAction, unlink: unlinkProviderAction };

export default committeePage<"id">(async (user, { params: { id } }) => {
  if (id === user.id) redirect(accountAddress.own);
  const account = await getAccount(user, id, await currentVisitor());
  const { name, email, roles, disabled, tokens } = account;
  return (
    <>
      <PageHeading
        title={name}
        lede={`${email}. ${disabled ? "Deactivated" : namesOfRoles(roles)}.`}
        crumbs={[{ label: "Settings", href: "/settings" }, { label: name }]}
      />
      <div className="split">
        <div className="stack">
          <SessionsPanel account={account} limits={sessionLimits()} revoke={revokeSessionsAction} />
          <TokensPanel title="API tokens" empty="They have none." tokens={tokens} revoke={revokeTokenAction} />
        </div>
        <RecoveryCard account={account} actions={actions} />
      </div>
    </>
  );
});
