import type { Metadata } from "next";
import { cookies } from "next/headers";
import { PeopleCard } from "@/components/people/people-card";
import { PasswordForm, QuorumForm } from "@/components/people/settings-forms";
import { THEME_COOKIE } from "@/components/shell/theme";
import { ThemePicker } from "@/components/shell/theme-picker";
import { Panel } from "@/components/ui/card";
import { PageHeading } from "@/components/ui/page-heading";
import { listSampleAccounts } from "@/lib/server/auth/sample-accounts";
import { listUsers } from "@/lib/server/users/list-users";
import { getWorkspace } from "@/lib/server/workspace/get-workspace";
import { can, whoCan } from "@/lib/workflow/roles";
import { committeePage } from "../committee-page";
import { addUserAction, changePasswordAction, setQuorumAction, updateUserAction } from "./actions";

export const metadata: Metadata = { title: "Settings" };

export default committeePage(async (user) => {
  const { quorum } = await getWorkspace();
  const administers = can(user, "administer");
  const hasPassword = !(await listSampleAccounts()).some(({ id }) => id === user.id);
  return (
    <>
      <PageHeading title="Settings" lede={!administers && whoCan("administer")} />
      <div className="split">
        <PeopleCard
          people={await listUsers(user)}
          actions={administers ? { add: addUserAction, update: updateUserAction } : null}
        />
        <div className="stack">
          <Panel
            title="Quorum"
            note={`A proposal needs more than half of those entitled to vote, and at least ${quorum}.`}
          >
            {administers && <QuorumForm quorum={quorum} setQuorum={setQuorumAction} />}
          </Panel>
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
