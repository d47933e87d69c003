import Link from "next/link";
import type { ReactNode } from "react";
import { Brand } from "@/components/shell/brand";
import { INDEPENDENCE } from "@/lib/views/notice";

export default function PublicLayout({ children }: { children: ReactNode }): ReactNode {
  return (
    <div className="sheet">
      <header className="row">
        <Brand href="/announcements" />
        <nav className="row screen-only" aria-label="Main">
          <Link href="/announcements">Announcements</Link>
          <a href="/announcements/feed.xml">Feed</a>
          <Link href="/" prefetch={false}>
            Committee
          </Link>
        </nav>
      </header>
      <main className="stack">{children}</main>
      <footer className="soft small">{INDEPENDENCE}</footer>
    </div>
  );
}
