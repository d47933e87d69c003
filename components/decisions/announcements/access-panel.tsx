import type { ReactNode } from "react";
import { Panel } from "@/components/ui/card";
import { ExportLinks } from "@/components/ui/export-button";
import { counted, formatInstant } from "@/lib/core/format";
import type { AccessList } from "@/lib/views/record/access";

const MOST_SHOWN = 100;

export function AccessPanel({ proposalId, access }: { proposalId: string; access: AccessList }): ReactNode {
  const { people, accesses } = access;
  if (people.length === 0) return null;
  return (
    <Panel
      title="Who has seen it"
      note="Each view and export before its release."
      actions={<ExportLinks href={`/api/proposals/${proposalId}/access`} of="Who has seen it" />}
    >
      <ul className="stack tight" aria-label="Who has seen it">
        {people.map(({ userId, name, views, exports, first }) => (
          <li key={userId ?? name}>
            <div className="pair">
              <b>{name}</b>
              <span>
                {[views > 0 && counted(views, "view"), exports > 0 && counted(exports, "export")]
                  .filter(Boolean)
                  .join(", ")}
              </span>
            </div>
            <span className="soft small">First on {formatInstant(first)}</span>
          </li>
        ))}
      </ul>
      <details>
        <summary>
          {accesses.length > MOST_SHOWN ? `The latest ${MOST_SHOWN}` : `Each time (${accesses.length})`}
        </summary>
        <ol className="stack tight small">
          {accesses.slice(0, MOST_SHOWN).map(({ id, userName, how, what, at }) => (
            <li key={id} className="typed">
              <span className="soft">
                {formatInstant(at)} · {userName}
              </span>
              <br />
              {how === "viewed" ? "Viewed" : "Exported"}: {what}
            </li>
          ))}
        </ol>
      </details>
    </Panel>
  );
}
