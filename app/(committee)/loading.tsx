import type { ReactNode } from "react";

export default function Loading(): ReactNode {
  return (
    <div className="stack" role="status">
      <span className="unseen">Loading…</span>
      <div className="skeleton" style={{ height: 56, maxWidth: 520 }} />
      <div className="skeleton" style={{ height: 64 }} />
      <div className="skeleton" style={{ height: 360 }} />
    </div>
  );
}
