import type { ReactNode } from "react";
import { DeadEnd } from "@/components/host/shell/dead-end";
import { DataLoading } from "@/components/market/data-loading";
import { CountReport } from "@/components/platform/menu-counts";
import { isRefusal, type RefusalCode } from "@/lib/core/problems";
import { pageUser } from "@/lib/server/accounts/sign-in/current-user";
import { countUnread } from "@/lib/server/committee/notifications/own-notifications";
import { queryOf, type PageProps } from "@/lib/server/host/web/page-props";
import { showing } from "@/lib/server/market/versions/shown-version";
import { can, type Actor } from "@/lib/workflow/roles";

const TITLES: Partial<Record<RefusalCode, string>> = {
  "not-found": "Not found",
  forbidden: "That needs another role",
};

/** An administrator has nobody else to ask for a role. */
const TO_ROLES = { href: "/settings", label: "Change roles in Settings" };

function deadEnd(user: Actor, error: unknown): ReactNode {
  if (!isRefusal(error)) throw error;
  const { code } = error.view;
  const way = code === "forbidden" && can(user, "administer") ? TO_ROLES : undefined;
  return <DeadEnd title={TITLES[code] ?? "That cannot be shown"} message={error.message} way={way} />;
}

interface PageAddress<Name extends string> {
  params: Record<Name, string>;
  query: URLSearchParams;
}

/** A page for someone who is signed in. A refusal takes the page's place, in its own words. */
export function committeePage<Name extends string = never>(
  render: (user: Actor, address: PageAddress<Name>) => Promise<ReactNode>,
): (props: PageProps<Name>) => Promise<ReactNode> {
  return async function CommitteePage(props) {
    const user = await pageUser();
    const address = { params: await props.params, query: await queryOf(props) };
    return showing(async ({ shown, latest }) => (
      <>
        {shown < latest && <DataLoading shown={shown} latest={latest} />}
        {await render(user, address).catch((error: unknown) => deadEnd(user, error))}
        <CountReport of="unread" count={await countUnread(user)} />
      </>
    ));
  };
}
