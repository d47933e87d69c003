import type { ReactNode } from "react";
import { Brand } from "@/components/host/shell/brand";
import { DeadEnd } from "@/components/host/shell/dead-end";

export default function NotFound(): ReactNode {
  return (
    <main className="sheet slim">
      <Brand href="/" />
      <DeadEnd
        title="There is no such page"
        message="Check the address, or look through what has been announced."
        way={{ href: "/announcements", label: "See the announcements" }}
      />
    </main>
  );
}
