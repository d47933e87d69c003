import type { ReactNode } from "react";
import { XlsxOfCsv } from "@/components/platform/xlsx-of-csv";
import { CompactLink } from "@/components/ui/buttons";
import { Callout, Card, Empty, Part } from "@/components/ui/card";
import { Options } from "@/components/ui/fields";
import { Link } from "@/components/ui/link";
import { counted } from "@/lib/core/format";
import { withQuery } from "@/lib/views/addresses";
import { publicAddress } from "@/lib/views/publishing/public-addresses";
import { CATEGORY_NAMES, type ArchiveView, type Listing } from "@/lib/views/record/archive";
import { ListingsTable } from "./listings-table";

interface ArchiveProps {
  archive: ArchiveView;
  title?: string;
  /** The page that it is on. */
  path: string;
  /** Set on an index's own page. */
  index?: string;
  action?: (listing: Listing) => ReactNode;
}

function Labelled({ label, children }: { label: string; children: ReactNode }): ReactNode {
  return (
    <label className="field">
      <span className="soft small">{label}</span>
      {children}
    </label>
  );
}

/** A plain form, so that it works without scripts and its address can be sent on. */
function Filters({ archive: { typed, indices }, path, index }: ArchiveProps): ReactNode {
  return (
    <form className="archive-filters screen-only" role="search" action={path} key={JSON.stringify(typed)}>
      <Labelled label="Symbol, name or words">
        <input className="input" type="search" name="search" defaultValue={typed.search} />
      </Labelled>
      {!index && (
        <Labelled label="Index">
          <select className="input" name="index" defaultValue={typed.index?.toUpperCase()}>
            <option value="">All</option>
            <Options of={indices} />
          </select>
        </Labelled>
      )}
      <Labelled label="Kind">
        <select className="input" name="category" defaultValue={typed.category}>
          <option value="">All</option>
          <Options of={Object.entries(CATEGORY_NAMES)} />
        </select>
      </Labelled>
      <Labelled label="Released from">
        <input className="input" type="date" name="from" defaultValue={typed.from} />
      </Labelled>
      <Labelled label="Released to">
        <input className="input" type="date" name="to" defaultValue={typed.to} />
      </Labelled>
      <button className="button primary">Search</button>
    </form>
  );
}

export function Archive(props: ArchiveProps): ReactNode {
  const { title, archive, path, index, action } = props;
  const { listings, total, page, pageCount, typed, problem } = archive;
  const filtered = Object.keys(typed).length > 0;
  const chosen = index ?? typed.index;
  const toPage = (label: string, to: number): ReactNode => (
    <CompactLink href={withQuery(path, { ...typed, page: String(to) })}>{label}</CompactLink>
  );
  return (
    <Card>
      <Part title={title}>
        <Filters {...props} />
        {problem && <Callout tone="breach" title={`✕ ${problem}`} />}
      </Part>
      {total === 0 ? (
        <Empty>
          {filtered ? "No announcement matches. " : "Nothing has been announced yet."}
          {filtered && <Link href={path}>See them all</Link>}
        </Empty>
      ) : (
        <ListingsTable listings={listings} action={action} />
      )}
      <Part>
        <div className="row">
          <span className="soft" role="status">
            {counted(total, "announcement")}, newest first{pageCount > 1 && ` · page ${page} of ${pageCount}`}
          </span>
          <div className="cluster screen-only">
            {page > 1 && toPage("Newer", page - 1)}
            {page < pageCount && toPage("Older", page + 1)}
            <a className="button compact" href={withQuery("/announcements/feed.xml", { index: chosen })}>
              {chosen ? `Feed of ${chosen.toUpperCase()}` : "Feed"}
            </a>
            <a className="button compact" href={publicAddress.archiveData({ ...typed, index: chosen, format: "csv" })}>
              CSV
            </a>
            <XlsxOfCsv
              href={publicAddress.archiveData({ ...typed, index: chosen, format: "csv" })}
              of="Announcements"
            />
            <a className="button compact" href={publicAddress.archiveData({ ...typed, index: chosen })}>
              JSON
            </a>
          </div>
        </div>
      </Part>
    </Card>
  );
}
