"use client";

import Link from "next/link";
import { useRouter } from "next/navigation";
import type { ReactNode } from "react";
import { formatInstant } from "@/lib/core/format-date";
import { address, withQuery } from "@/lib/views/addresses";
import type { AuditPage } from "@/lib/views/audit";
import { AUDIT_TOPICS } from "@/lib/workflow/audit-events";
import { Card, Empty, Part } from "../ui/card";
import { Pager } from "../ui/pager";
import { Headings, Table } from "../ui/table";

export function AuditLog({ log, filter }: { log: AuditPage; filter: { topic?: string; search?: string } }): ReactNode {
  const router = useRouter();
  return (
    <Card>
      <Part>
        <form className="row" role="search">
          <div className="cluster">
            <select
              className="input"
              name="topic"
              aria-label="Topic"
              defaultValue={filter.topic}
              onChange={({ target }) => target.form?.requestSubmit()}
            >
              <option value="">All but the daily closes</option>
              <option value="all">Everything</option>
              {Object.entries(AUDIT_TOPICS).map(([topic, label]) => (
                <option key={topic} value={topic}>
                  {label}
                </option>
              ))}
            </select>
            <input
              className="input"
              type="search"
              name="search"
              aria-label="Words or a name"
              placeholder="Words or a name"
              defaultValue={filter.search}
            />
            <button className="button">Search</button>
          </div>
          <a className="button" href={withQuery("/api/audit", filter)} download>
            Export
          </a>
        </form>
      </Part>
      {log.rows.length === 0 ? (
        <Empty>No event matches. Widen the topic, or try other words.</Empty>
      ) : (
        <Table label="Audit log">
          <Headings names={["#", "When", "Who", "What", "Hash"]} textColumns={4} />
          <tbody>
            {log.rows.map(({ sequence, at, actorName, summary, proposalId, hash }) => (
              <tr key={sequence}>
                <td className="left soft">{sequence}</td>
                <td className="left">{formatInstant(at)}</td>
                <td className="left">{actorName}</td>
                <td className="prose">
                  {summary}{" "}
                  {proposalId && (
                    <Link href={address.proposal(proposalId)} prefetch={false}>
                      Open
                    </Link>
                  )}
                </td>
                <td className="soft">
                  <code title={hash}>{hash.slice(0, 8)}</code>
                </td>
              </tr>
            ))}
          </tbody>
        </Table>
      )}
      <Pager
        page={log.page}
        pageCount={log.pageCount}
        total={log.total}
        onPage={(page) => router.push(withQuery("/audit", { ...filter, page: String(page) }))}
      />
    </Card>
  );
}
