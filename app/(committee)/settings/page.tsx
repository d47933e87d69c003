import type { Metadata } from "next";
import { InvitationsPanel } from "@/components/accounts/people/invitations";
import { PeopleCard } from "@/components/accounts/people/people-card";
import { QuorumForm } from "@/components/accounts/people/settings-forms";
import { SettingsTabs } from "@/components/accounts/people/settings-tabs";
import { PublicIndicesPanel } from "@/components/decisions/announcements/public-indices-panel";
import { Callout, Panel } from "@/components/ui/card";
import { PageHeading } from "@/components/ui/page-heading";
import { counted } from "@/lib/core/format";
import { listInvitations } from "@/lib/server/accounts/people/invite";
import { listUsers } from "@/lib/server/accounts/people/list-users";
import { listPublicChoices } from "@/lib/server/decisions/announcements/set-public-indices";
import { getWorkspace } from "@/lib/server/platform/workspace/workspace-row";
import { can, whoCan } from "@/lib/workflow/roles";
import { committeePage } from "../committee-page";
import { setPublicIndicesAction } from "../notices/actions";
import {
  inviteAction,
  renewInvitationAction,
  setQuorumAction,
  updateUserAction,
  withdrawInvitationAction,
} from "./actions";

export const metadata: Metadata = { title: "Settings" };

export default committeePage(async (user) => {
  const { quorum } = await getWorkspace();
  const people = await listUsers(user);
  const voters = people.filter(({ roles, disabled }) => roles.includes("member") && !disabled).length;
  const administers = can(user, "administer");
  return (
    <>
      <PageHeading title="Settings" lede={!administers && whoCan("administer")} tabs={<SettingsTabs />} />
      <div className="split">
        <div className="stack">
          <PeopleCard
            people={people}
            actions={administers ? { invite: inviteAction, update: updateUserAction } : null}
          />
          {administers && (
            <InvitationsPanel
              invitations={await listInvitations(user)}
              renew={renewInvitationAction}
              withdraw={withdrawInvitationAction}
            />
          )}
        </div>
        <div className="stack">
          <Panel
            title="Quorum"
            note={`A proposal needs approval from more than half of those entitled to vote, and at least ${quorum}.`}
          >
            {voters < quorum && (
              <Callout tone="near" title={`△ With ${counted(voters, "committee member")}, nothing can be approved`} />
            )}
            {administers && <QuorumForm quorum={quorum} setQuorum={setQuorumAction} />}
          </Panel>
          <PublicIndicesPanel
            choices={await listPublicChoices(user)}
            save={administers ? setPublicIndicesAction : null}
          />
        </div>
      </div>
    </>
  );
});
