import { Link } from "../ui/link";
import type { ReactNode } from "react";
import { address } from "@/lib/views/addresses";
import { Callout } from "../ui/callout";

export function Published({ references }: { references: string[] }): ReactNode {
  return references.map((reference) => (
    <Callout key={reference} tone="pass" title={`✓ Published as ${reference}`}>
      <p>
        <Link href={address.announcement(reference)}>Open the public announcement</Link>
      </p>
    </Callout>
  ));
}
