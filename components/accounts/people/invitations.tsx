"use client";

import type { ReactNode } from "react";
import { Badge } from "@/components/ui/badge";
import { Panel } from "@/components/ui/card";
import { ActButton } from "@/components/ui/form";
import type { Action } from "@/components/ui/requests";
import { formatInstant } from "@/lib/core/format";
import type { Delivery, InvitationView, Invitee } from "@/lib/views/accounts/accounts";
import { namesOfRoles } from "@/lib/views/accounts/people";
import { PersonFields, personOf, RoleChoices, rolesOf } from "./account-fields";
import { EntryRow } from "./entry-row";
import { SecretDialog, showDelivery } from "./secret-dialog";

export function InviteDialog({ invite }: { invite: Action<Invitee, Delivery> }): ReactNode {
  return (
    <SecretDialog
      opener="Invite a colleague…"
      openerClass="button primary"
      title="Invite a colleague"
      description="They join through a link. One person may hold several roles, but nobody votes on their own proposal."
      confirm="Invite them"
      submit={(data) => invite({ ...personOf(data), roles: rolesOf(data) })}
      show={showDelivery}
    >
      <PersonFields />
      <RoleChoices held={[]} />
    </SecretDialog>
  );
}

interface InvitationsProps {
  invitations: InvitationView[];
  renew: Action<string, Delivery>;
  withdraw: Action<string>;
}

export function InvitationsPanel({ invitations, renew, withdraw }: InvitationsProps): ReactNode {
  if (invitations.length === 0) return null;
  return (
    <Panel title="Invited" note="They do not count toward any vote until they join.">
      <ul className="stack" aria-label="Invitations">
        {invitations.map(({ id, name, email, roles, expiresAt, expired }) => (
          <EntryRow
            key={id}
            title={
              <>
                <b>{name}</b> {email} {expired && <Badge tone="near">Expired</Badge>}
              </>
            }
            detail={`${namesOfRoles(roles)}. The link ${expired ? "expired" : "works until"} ${formatInstant(expiresAt)}.`}
          >
            <SecretDialog
              opener="New link…"
              openerClass="button compact"
              title={`Invite ${name} again`}
              description="The earlier link stops working."
              confirm="Make a new link"
              submit={() => renew(id)}
              show={showDelivery}
            />
            <ActButton act={() => withdraw(id)}>Withdraw</ActButton>
          </EntryRow>
        ))}
      </ul>
    </Panel>
  );
}
