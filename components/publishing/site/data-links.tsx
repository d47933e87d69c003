import type { ReactNode } from "react";
import { XlsxOfCsv } from "@/components/platform/xlsx-of-csv";

/** The same data from the API. `of` tells several on one page apart. */
export function DataLinks({ href, of }: { href: string; of: string }): ReactNode {
  return (
    <span className="cluster screen-only">
      <a className="button compact" href={`${href}?format=csv`} aria-label={`${of} as CSV`} download>
        CSV
      </a>
      <XlsxOfCsv href={`${href}?format=csv`} of={of} />
      <a className="button compact" href={href} aria-label={`${of} as JSON`}>
        JSON
      </a>
    </span>
  );
}
