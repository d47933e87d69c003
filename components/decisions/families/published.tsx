import type { ReactNode } from "react";
import { Callout } from "@/components/ui/callout";
import { Link } from "@/components/ui/link";
import { address } from "@/lib/views/addresses";

export function Published({ references }: { references: string[] }): ReactNode {
  return references.map((reference) => (
    <Callout key={reference} tone="pass" title={`✓ Published as ${reference}`}>
      <p>
        <Link href={address.announcement(reference)}>Open the public announcement</Link>
      </p>
    </Callout>
  ));
}
