import type { ReactNode } from "react";
import { Brand } from "@/components/host/shell/brand";
import { Link, NavLink } from "@/components/ui/link";
import { INDEPENDENCE } from "@/lib/records/announcement";

export default function PublicLayout({ children }: { children: ReactNode }): ReactNode {
  return (
    <div className="sheet">
      <header className="row">
        <Brand href="/announcements" />
        <nav className="public-menu screen-only" aria-label="Main">
          <NavLink href="/announcements">Announcements</NavLink>
          <NavLink href="/public">Indices</NavLink>
          <NavLink href="/consultations">Consultations</NavLink>
          <NavLink href="/developers">Data and feeds</NavLink>
          <Link href="/">Committee</Link>
        </nav>
      </header>
      <main className="stack">{children}</main>
      <footer className="soft small">{INDEPENDENCE}</footer>
    </div>
  );
}
