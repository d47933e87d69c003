import type { Metadata } from "next";
import { cookies } from "next/headers";
import { committeePage } from "@/app/(committee)/committee-page";
import { SessionsPanel } from "@/components/accounts/people/sessions-panel";
import { PasswordForm } from "@/components/accounts/people/settings-forms";
import { SettingsTabs } from "@/components/accounts/people/settings-tabs";
import { TokensPanel } from "@/components/accounts/people/tokens-panel";
import { TwoFactorPanel } from "@/components/accounts/people/two-factor-panel";
import { ThemePicker } from "@/components/host/shell/theme-picker";
import { Panel } from "@/components/ui/card";
import { PageHeading } from "@/components/ui/page-heading";
import { getAccount } from "@/lib/server/accounts/people/get-account";
import { ownId } from "@/lib/server/accounts/people/own-id";
import { listSampleAccounts } from "@/lib/server/accounts/sign-in/sample-accounts";
import { currentVisitor } from "@/lib/server/accounts/sign-in/session-cookie";
import { sessionLimits } from "@/lib/server/accounts/sign-in/sign-in-settings";
import { publicUrl } from "@/lib/server/platform/settings";
import { THEME_COOKIE } from "@/lib/views/theme";
import { scopesOpenTo } from "@/lib/workflow/token-scopes";
import {
  changePasswordAction,
  createTokenAction,
  issueRecoveryCodesAction,
  revokeSessionsAction,
  revokeTokenAction,
  startTwoFactorAction,
  stopTwoFactorAction,
} from "./actions";

export const metadata: Metadata = { title: "Your account" };

const twoFactor = { start: startTwoFactorAction, issue: issueRecoveryCodesAction, stop: stopTwoFactorAction };

export default committeePage(async (user) => {
  const account = await getAccount(user, ownId(user), await currentVisitor());
  const isSample = (await listSampleAccounts()).some(({ id }) => id === user.id);
  return (
    <>
      <PageHeading title="Your account" lede={`${account.name}, ${account.email}`} tabs={<SettingsTabs />} />
      <div className="split">
        <div className="stack">
          {isSample ? (
            <Panel
              title="Password and two-factor codes"
              note="The sample’s accounts sign in with one click. To try these, invite yourself as the Administrator."
            />
          ) : (
            <TwoFactorPanel account={account} actions={twoFactor} />
          )}
          <SessionsPanel account={account} limits={sessionLimits()} revoke={revokeSessionsAction} />
          <TokensPanel
            title="API tokens"
            empty="A token lets a script download or import as you. It can never propose, vote or publish."
            tokens={account.tokens}
            maker={{ scopes: scopesOpenTo(user), chosen: ["read"], origin: publicUrl(), create: createTokenAction }}
            revoke={revokeTokenAction}
          />
        </div>
        <div className="stack">
          {account.hasPassword && !isSample && (
            <Panel title="Your password" note="A change ends your other sessions.">
              <PasswordForm changePassword={changePasswordAction} />
            </Panel>
          )}
          {account.issuer && <Panel title="Single sign-on" note={`Linked to your identity at ${account.issuer}.`} />}
          <Panel>
            <ThemePicker current={(await cookies()).get(THEME_COOKIE)?.value ?? "system"} />
          </Panel>
        </div>
      </div>
    </>
  );
});
