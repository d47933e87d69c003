import type { ReactNode } from "react";
import { DeadEnd } from "@/components/host/shell/dead-end";

export default function NoSuchAnnouncement(): ReactNode {
  return (
    <DeadEnd
      title="There is no such announcement"
      message="Check the reference against the list."
      way={{ href: "/announcements", label: "See the announcements" }}
    />
  );
}
