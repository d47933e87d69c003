import type { Metadata } from "next";
import { PublicIndicesPanel } from "@/components/notices/public-indices-panel";
import { InvitationsPanel } from "@/components/people/invitations";
import { PeopleCard } from "@/components/people/people-card";
import { QuorumForm } from "@/components/people/settings-forms";
import { SettingsTabs } from "@/components/people/settings-tabs";
import { Panel } from "@/components/ui/card";
import { PageHeading } from "@/components/ui/page-heading";
import { listPublicChoices } from "@/lib/server/notices/set-public-indices";
import { listInvitations } from "@/lib/server/users/invite";
import { listUsers } from "@/lib/server/users/list-users";
import { getWorkspace } from "@/lib/server/workspace/get-workspace";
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
import { Callout } from "@/components/ui/callout";
import { counted } from "@/lib/core/format-text";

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
            note={`A proposal needs more than half of those entitled to vote, and at least ${quorum}.`}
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
