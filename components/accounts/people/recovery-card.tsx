"use client";

import type { ReactNode } from "react";
import { Card, Part } from "@/components/ui/card";
import { FormDialog } from "@/components/ui/dialog";
import type { Action } from "@/components/ui/requests";
import type { AccountView, Delivery } from "@/lib/views/accounts/accounts";
import { SecretDialog, showDelivery } from "./secret-dialog";

interface RecoveryProps {
  account: AccountView;
  actions: { issueReset: Action<string, Delivery>; resetTwoFactor: Action<string>; unlink: Action<string> };
}

/** What an administrator can do for a colleague who cannot sign in. */
export function RecoveryCard({ account, actions }: RecoveryProps): ReactNode {
  const { id, name, disabled, hasPassword, recoveryCodesLeft, issuer } = account;
  return (
    <Card>
      <Part title="Password" note={hasPassword ? "Only they know it." : "They have none."}>
        {!disabled && (
          <div>
            <SecretDialog
              opener="Reset the password…"
              openerClass="button compact"
              title={`Reset the password of ${name}`}
              description="They choose a new one through a link. Until they do, the current one still works."
              confirm="Make the link"
              submit={() => actions.issueReset(id)}
              show={showDelivery}
            />
          </div>
        )}
      </Part>
      <Part title="Two-factor codes" note={recoveryCodesLeft === null ? "Off." : "✓ On."}>
        {recoveryCodesLeft !== null && (
          <div>
            <FormDialog
              opener="Turn off…"
              openerClass="button compact"
              title={`Turn off two-factor codes for ${name}`}
              description="For a lost phone. Confirm that the request really comes from them. Their sessions end, and they can turn codes on again."
              confirm="Turn them off"
              submit={() => actions.resetTwoFactor(id)}
            />
          </div>
        )}
      </Part>
      {issuer && (
        <Part title="Single sign-on" note={`Linked to an identity at ${issuer}.`}>
          <div>
            <FormDialog
              opener="Unlink…"
              openerClass="button compact"
              title={`Unlink ${name}`}
              description="Whoever next signs in at the provider with their address is linked instead. To keep somebody out, deactivate them."
              confirm="Unlink the identity"
              submit={() => actions.unlink(id)}
            />
          </div>
        </Part>
      )}
    </Card>
  );
}
