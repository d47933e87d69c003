import type { ReactNode } from "react";
import { counted } from "@/lib/core/format";
import { CompactButton } from "./buttons";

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
          <CompactButton disabled={page === 1} onClick={() => onPage(page - 1)}>
            Previous
          </CompactButton>
          <CompactButton disabled={page === pageCount} onClick={() => onPage(page + 1)}>
            Next
          </CompactButton>
        </div>
      </div>
    </div>
  );
}
