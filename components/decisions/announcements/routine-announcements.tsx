"use client";

import { useState, type ReactNode } from "react";
import { Badge } from "@/components/ui/badge";
import { CompactButton } from "@/components/ui/buttons";
import { Bullets, Card, Empty, Part } from "@/components/ui/card";
import { FormDialog } from "@/components/ui/dialog";
import { Link } from "@/components/ui/link";
import type { Action } from "@/components/ui/requests";
import { HeadedTable } from "@/components/ui/table";
import { counted, formatDay, listed } from "@/lib/core/format";
import type { RoutineRow } from "@/lib/views/desk/desk";
import { dueAddress } from "@/lib/views/desk/desk-addresses";

export type PublishRoutine = Action<{ indexSymbol: string; topic: string; contentHash: string }[], string[]>;

const keyOf = ({ indexSymbol, topic }: RoutineRow): string => `${indexSymbol} ${topic}`;
const requestOf = ({ indexSymbol, topic, contentHash }: RoutineRow) => ({
  indexSymbol,
  topic,
  contentHash: contentHash ?? "",
});

function Status({ row: { kind, corrects, overdue, pressing } }: { row: RoutineRow }): ReactNode {
  if (corrects) return <Badge tone="breach">Corrects {corrects}</Badge>;
  if (overdue) return <Badge tone="breach">Overdue</Badge>;
  return pressing ? (
    <Badge tone="accent">Due</Badge>
  ) : (
    <Badge tone="plain">{kind === "action-intended" ? "Not yet due" : "Optional"}</Badge>
  );
}

/** Without `publish`, the reader may only look. */
export function RoutineAnnouncements({
  rows,
  publish,
}: {
  rows: RoutineRow[];
  publish: PublishRoutine | null;
}): ReactNode {
  const [ticked, setTicked] = useState<string[]>([]);
  const [published, setPublished] = useState<string[]>([]);
  const chosen = rows.filter((row) => ticked.includes(keyOf(row)));
  const due = rows.filter(({ pressing, contentHash }) => pressing && contentHash);
  const actions = publish && (
    <>
      {due.length > 1 && (
        <CompactButton onClick={() => setTicked(due.map(keyOf))}>Tick the {due.length} that are due</CompactButton>
      )}
      {chosen.length > 0 && (
        <FormDialog
          wide
          opener={`Publish ${counted(chosen.length, "announcement")}…`}
          openerClass="button compact primary"
          title={`Publish ${counted(chosen.length, "announcement")}`}
          description="Anyone can read them from that moment. Each can be superseded, but never edited or taken down."
          confirm={`Publish ${counted(chosen.length, "announcement")} now`}
          submit={() => publish(chosen.map(requestOf))}
          onDone={setPublished}
        >
          <Bullets items={chosen.map(({ summary }) => summary ?? "")} />
        </FormDialog>
      )}
    </>
  );
  return (
    <Card>
      <Part
        id="routine"
        title="Corporate actions and bulletins"
        note="Worded from the record. They decide nothing, so they need no vote."
        actions={actions}
      >
        {published.length > 0 && (
          <p role="status" className="pass">
            ✓ Published as {listed(published)}.
          </p>
        )}
      </Part>
      {rows.length === 0 ? (
        <Empty>No corporate action or bulletin is waiting for an announcement.</Empty>
      ) : (
        <HeadedTable
          label="Corporate actions and bulletins"
          className="listings routine"
          exported={false}
          names={["Announcement", "Day", "Status", ...(publish ? ["Release"] : [])]}
          textColumns={3}
        >
          {rows.map((row) => (
            <tr key={keyOf(row)}>
              <td className="prose">
                <Link href={dueAddress(row)}>{row.title}</Link>
              </td>
              <td className="left">{formatDay(row.date)}</td>
              <td className="left">
                <Status row={row} />
              </td>
              {publish && (
                <td>
                  {row.contentHash && (
                    <input
                      type="checkbox"
                      aria-label={row.title}
                      checked={ticked.includes(keyOf(row))}
                      onChange={({ target }) =>
                        setTicked([
                          ...ticked.filter((key) => key !== keyOf(row)),
                          ...(target.checked ? [keyOf(row)] : []),
                        ])
                      }
                    />
                  )}
                </td>
              )}
            </tr>
          ))}
        </HeadedTable>
      )}
    </Card>
  );
}
