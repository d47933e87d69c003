import type { ReactNode } from "react";
import { DeadEnd } from "@/components/host/shell/dead-end";

export default function NoSuchIndex(): ReactNode {
  return (
    <DeadEnd
      title="There is no such public index"
      message="Check the symbol against the list. Announcements are public for every index."
      way={{ href: "/public", label: "See the public indices" }}
    />
  );
}
