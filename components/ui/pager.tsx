import type { ReactNode } from "react";
import { counted } from "@/lib/core/format-text";

interface PagerProps {
  page: number;
  pageCount: number;
  total: number;
  onPage: (page: number) => void;
}

export function Pager({ page, pageCount, total, onPage }: PagerProps): ReactNode {
  if (pageCount < 2) return null;
  return (
    <div className="part">
      <div className="row">
        <span className="soft" aria-live="polite">
          Page {page} of {pageCount} · {counted(total, "row")}
        </span>
        <div className="cluster">
          <button type="button" className="button compact" disabled={page === 1} onClick={() => onPage(page - 1)}>
            Previous
          </button>
          <button
            type="button"
            className="button compact"
            disabled={page === pageCount}
            onClick={() => onPage(page + 1)}
          >
            Next
          </button>
        </div>
      </div>
    </div>
  );
}
