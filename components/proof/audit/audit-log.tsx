"use client";

import { useRouter } from "next/navigation";
import type { ReactNode } from "react";
import { Card, Empty, Part } from "@/components/ui/card";
import { Link } from "@/components/ui/link";
import { Pager } from "@/components/ui/pager";
import { HeadedTable } from "@/components/ui/table";
import { formatInstant } from "@/lib/core/format";
import { address, withQuery } from "@/lib/views/addresses";
import type { AuditFilter, AuditPage } from "@/lib/views/platform/audit";
import { AuditSearch } from "./audit-search";

/** An altered event must not take the page down with it. */
const timeOf = (at: string): string => (Number.isNaN(Date.parse(at)) ? at : formatInstant(at));

export function AuditLog({ log, filter }: { log: AuditPage; filter: AuditFilter }): ReactNode {
  const router = useRouter();
  const { whole } = log;
  const headings = whole ? ["#", "When", "Who", "Index", "What", "Hash"] : ["When", "Who", "Index", "What"];
  return (
    <Card>
      <Part>
        <AuditSearch log={log} filter={filter} />
      </Part>
      {log.rows.length === 0 ? (
        <Empty>No event matches. Widen the topic or the dates, or try other words.</Empty>
      ) : (
        <HeadedTable
          label="Audit log"
          exported={false}
          names={headings}
          textColumns={whole ? 5 : 4}
          wideOnly={headings.filter((name) => name !== "What")}
        >
          {log.rows.map(({ sequence, at, actorName, indexSymbol, summary, proposalId, hash }) => (
            <tr key={sequence}>
              {whole && <td className="left soft wide-only">{sequence}</td>}
              <td className="left wide-only">{timeOf(at)}</td>
              <td className="left wide-only">{actorName}</td>
              <td className="left wide-only">{indexSymbol}</td>
              <td className="prose">
                <p className="soft small narrow-cell">
                  {[whole && `#${sequence}`, timeOf(at), actorName, indexSymbol].filter(Boolean).join(" · ")}
                </p>
                {summary} {proposalId && <Link href={address.proposal(proposalId)}>Open</Link>}
              </td>
              {whole && (
                <td className="soft nowrap wide-only">
                  <code title={hash}>{hash.slice(0, 8)}</code>
                </td>
              )}
            </tr>
          ))}
        </HeadedTable>
      )}
      <Pager {...log} onPage={(page) => router.push(withQuery("/audit", { ...filter, page: String(page) }))} />
    </Card>
  );
}
