import type { Metadata } from "next";
import { cookies } from "next/headers";
import { PublicIndicesPanel } from "@/components/notices/public-indices-panel";
import { PeopleCard } from "@/components/people/people-card";
import { PasswordForm, QuorumForm } from "@/components/people/settings-forms";
import { THEME_COOKIE } from "@/components/shell/theme";
import { ThemePicker } from "@/components/shell/theme-picker";
import { Panel } from "@/components/ui/card";
import { PageHeading } from "@/components/ui/page-heading";
import { listSampleAccounts } from "@/lib/server/auth/sample-accounts";
import { listPublicChoices } from "@/lib/server/notices/set-public-indices";
import { listUsers } from "@/lib/server/users/list-users";
import { getWorkspace } from "@/lib/server/workspace/get-workspace";
import { can, whoCan } from "@/lib/workflow/roles";
import { committeePage } from "../committee-page";
import { setPublicIndicesAction } from "../notices/actions";
import { addUserAction, changePasswordAction, setQuorumAction, updateUserAction } from "./actions";
import { Callout } from "@/components/ui/callout";
import { counted } from "@/lib/core/format-text";

export const metadata: Metadata = { title: "Settings" };

export default committeePage(async (user) => {
  const { quorum } = await getWorkspace();
  const people = await listUsers(user);
  const voters = people.filter(({ roles, disabled }) => roles.includes("member") && !disabled).length;
  const administers = can(user, "administer");
  const hasPassword = !(await listSampleAccounts()).some(({ id }) => id === user.id);
  return (
    <>
      <PageHeading title="Settings" lede={!administers && whoCan("administer")} />
      <div className="split">
        <PeopleCard people={people} actions={administers ? { add: addUserAction, update: updateUserAction } : null} />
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
          {hasPassword && (
            <Panel title="Your password">
              <PasswordForm changePassword={changePasswordAction} />
            </Panel>
          )}
          <Panel>
            <ThemePicker current={(await cookies()).get(THEME_COOKIE)?.value ?? "system"} />
          </Panel>
        </div>
      </div>
    </>
  );
});
