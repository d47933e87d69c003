import type { ReactNode } from "react";
import { DeadEnd } from "@/components/host/shell/dead-end";

export default function NoSuchIndex(): ReactNode {
  return (
    <DeadEnd
      title="There is no such public index"
      message="Check the symbol against the list. The notices of every index are under Announcements."
      way={{ href: "/public", label: "See the public indices" }}
    />
  );
}
