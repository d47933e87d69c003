import type { ReactNode } from "react";
import { UnreadCount } from "../notifications/unread-count";
import { NavLink } from "../ui/nav-link";
import { Brand } from "./brand";

interface ShellProps {
  /** How many things wait for this person. */
  waiting: number;
  openProposals: number;
  sample: boolean;
  account: ReactNode;
  children: ReactNode;
}

export function Shell({ waiting, openProposals, sample, account, children }: ShellProps): ReactNode {
  const count = (figure: number): ReactNode => figure > 0 && <span>{figure}</span>;
  const groups: [href: string, label: string, mark?: ReactNode][][] = [
    [
      ["/", "Today", count(waiting)],
      ["/indices", "Indices"],
      ["/proposals", "Proposals", count(openProposals)],
      ["/notifications", "Notifications", <UnreadCount key="unread" />],
    ],
    [
      ["/calendar", "Calendar"],
      ["/meetings", "Meetings"],
      ["/notices", "Announcements"],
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
    <div className="shell">
      <header className="sidebar">
        <a className="skip" href="#content">
          Skip to the content
        </a>
        <Brand href="/" />
        <nav aria-label="Main">
          {groups.map((links, position) => (
            <div key={position}>
              {links.map(([href, label, mark]) => (
                <NavLink key={href} href={href}>
                  {label} {mark}
                </NavLink>
              ))}
            </div>
          ))}
        </nav>
        {account}
      </header>
      <main className="page" id="content" tabIndex={-1}>
        {sample && (
          <p className="ribbon">
            <b>Sample workspace.</b> The market and its companies are invented. Change “Acting as” to play each role.
          </p>
        )}
        {children}
      </main>
    </div>
  );
}
