import type { ReactNode } from "react";
import { Brand } from "@/components/host/shell/brand";

export default function EntryLayout({ children }: { children: ReactNode }): ReactNode {
  return (
    <main className="sheet slim">
      <Brand href="/announcements" />
      {children}
    </main>
  );
}
