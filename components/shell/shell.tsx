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
  const links: [href: string, label: string, count?: number][] = [
    ["/", "Today", waiting],
    ["/indices", "Indices"],
    ["/closes", "Daily close"],
    ["/intraday", "Intraday"],
    ["/backtests", "Backtests"],
    ["/proposals", "Proposals", openProposals],
    ["/calendar", "Calendar"],
    ["/meetings", "Meetings"],
    ["/announcements", "Announcements"],
    ["/data", "Data"],
    ["/audit", "Audit"],
    ["/settings", "Settings"],
  ];
  return (
    <div className="shell">
      <header className="sidebar">
        <a className="skip" href="#content">
          Skip to the content
        </a>
        <Brand href="/" />
        <nav aria-label="Main">
          {links.map(([href, label, count]) => (
            <NavLink key={href} href={href}>
              {label} {count ? <span>{count}</span> : null}
            </NavLink>
          ))}
          <NavLink href="/notifications">
            Notifications <UnreadCount />
          </NavLink>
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
