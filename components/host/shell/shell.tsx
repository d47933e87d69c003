import type { ReactNode } from "react";
import { MenuCount } from "@/components/platform/menu-counts";
import { ClosedPages, NavLink } from "@/components/ui/link";
import { can, type Actor } from "@/lib/workflow/roles";
import { Brand } from "./brand";
import { pagesClosedTo } from "./closed-pages";
import { Menu } from "./menu";

interface ShellProps {
  user: Actor;
  sample: boolean;
  account: ReactNode;
  children: ReactNode;
}

const BELONGING: Record<string, string[]> = { "/indices": ["/families", "/securities", "/rulebooks"] };

export function Shell({ user, sample, account, children }: ShellProps): ReactNode {
  const groups: [href: string, label: string, mark?: ReactNode][][] = [
    [
      ["/", "Today", <MenuCount key="today" of="today" />],
      ["/indices", "Indices"],
      ["/proposals", "Proposals", <MenuCount key="proposals" of="proposals" />],
      ["/notifications", "Notifications", <MenuCount key="unread" of="unread" />],
    ],
    [
      ["/calendar", "Calendar"],
      ["/meetings", "Meetings"],
      [can(user, "read-pending") ? "/notices" : "/announcements", "Announcements"],
      ["/governance", "Governance"],
    ],
    [
      ["/closes", "Daily close"],
      ["/intraday", "Intraday"],
      ["/backtests", "Backtests"],
      ["/data", "Data"],
    ],
    [
      ["/audit", "Audit"],
      ["/settings", "Settings"],
    ],
  ];
  return (
    <ClosedPages pattern={pagesClosedTo(user)}>
      <div className="shell">
        <header className="sidebar">
          <a className="skip" href="#content">
            Skip to the content
          </a>
          <Brand href="/" />
          <Menu>
            {groups.map((links, position) => (
              <div key={position}>
                {links.map(([href, label, mark]) => (
                  <NavLink key={href} href={href} also={BELONGING[href]}>
                    {label} {mark}
                  </NavLink>
                ))}
              </div>
            ))}
          </Menu>
          {account}
        </header>
        <main className="page" id="content" tabIndex={-1}>
          {sample && (
            <p className="ribbon">
              <b>Sample workspace.</b> The market and its companies are invented.{" "}
              <span className="screen-only">Change “Acting as” to play each role.</span>
            </p>
          )}
          {children}
        </main>
      </div>
    </ClosedPages>
  );
}
