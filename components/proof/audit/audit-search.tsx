"use client";

import type { ChangeEvent, ReactNode } from "react";
import { ExportLinks } from "@/components/ui/export-button";
import { Options } from "@/components/ui/fields";
import { Link } from "@/components/ui/link";
import { withQuery } from "@/lib/views/addresses";
import type { AuditFilter, AuditPage } from "@/lib/views/platform/audit";
import { AUDIT_TOPICS } from "@/lib/workflow/audit-events";

const search = ({ target }: ChangeEvent<HTMLSelectElement>): void => target.form?.requestSubmit();

export function AuditSearch({ log, filter }: { log: AuditPage; filter: AuditFilter }): ReactNode {
  const hint = log.whole ? "Words, a name, #number or hash" : "Words or a name";
  return (
    <form className="row" role="search" key={JSON.stringify(filter)}>
      <div className="cluster">
        <input
          className="input"
          type="search"
          name="search"
          size={28}
          aria-label={hint}
          placeholder={hint}
          defaultValue={filter.search}
        />
        <select className="input" name="topic" aria-label="Topic" defaultValue={filter.topic} onChange={search}>
          <option value="">All but the daily closes</option>
          <option value="all">Everything</option>
          <Options of={Object.entries(AUDIT_TOPICS)} />
        </select>
        <select className="input" name="index" aria-label="Index" defaultValue={filter.index} onChange={search}>
          <option value="">Any index</option>
          <Options of={log.indices} />
        </select>
        <label className="inline-field">
          From <input className="input" type="date" name="from" defaultValue={filter.from} />
        </label>
        <label className="inline-field">
          to <input className="input" type="date" name="to" defaultValue={filter.to} />
        </label>
        <button className="button">Search</button>
        {Object.values(filter).some(Boolean) && <Link href="/audit">Clear</Link>}
      </div>
      <div className="cluster">
        <ExportLinks href={withQuery("/api/audit", { ...filter })} />
        {log.whole && (
          <a
            className="button compact"
            href={withQuery("/api/audit", { format: "jsonl" })}
            title="Every event as it was hashed, for plumbline verify"
            download
          >
            ↓ The whole chain
          </a>
        )}
      </div>
    </form>
  );
}
