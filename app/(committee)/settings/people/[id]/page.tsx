import type { Metadata } from "next";
import { redirect } from "next/navigation";
import { RecoveryCard } from "@/components/people/recovery-card";
import { SessionsPanel } from "@/components/people/sessions-panel";
import { TokensPanel } from "@/components/people/tokens-panel";
import { PageHeading } from "@/components/ui/page-heading";
import { currentVisitor } from "@/lib/server/auth/session-cookie";
import { sessionLimits } from "@/lib/server/auth/sign-in-settings";
import { getAccount } from "@/lib/server/users/get-account";
import { accountAddress } from "@/lib/views/accounts";
import { namesOfRoles } from "@/lib/views/people";
import { committeePage } from "@/app/(committee)/committee-page";
import { revokeSessionsAction, revokeTokenAction } from "@/app/(committee)/settings/account/actions";
import { issueResetAction, resetTwoFactorAction, unlinkProviderAction } from "@/app/(committee)/settings/actions";

export const metadata: Metadata = { title: "A colleague’s account" };

const actions = { issueReset: issueResetAction, resetTwoFactor: resetTwoFactorAction, unlink: unlinkProviderAction };

export default committeePage<"id">(async (user, { params }) => {
  const { id } = await params;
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
