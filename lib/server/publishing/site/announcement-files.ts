import { shownValue } from "@/lib/core/shown-value";
import { filesOf, statusOf, type Announcement, type AnnouncementFile } from "@/lib/records/announcement";
import { csvResponse } from "@/lib/server/platform/responses/respond";
import { findPublished, partsOf } from "@/lib/server/record/published/find-published";
import { writeCsv } from "@/lib/workbook/write-csv";

const COLUMNS = [
  "reference",
  "index",
  "change",
  "symbol",
  "name",
  "effective_date",
  "index_shares",
  "weight",
  "as_of",
  "status",
];

function rowsOf(announcement: Announcement): (string | null)[][] {
  const { reference, notice } = announcement;
  const status = statusOf(announcement);
  return notice.changes.map(({ change, symbol, name, effective, indexShares, weight }) => [
    reference,
    notice.index.symbol,
    change,
    symbol,
    name,
    effective,
    indexShares,
    weight,
    notice.sharesAsOf,
    status,
  ]);
}

export function changesCsv(...announcements: Announcement[]): string {
  return writeCsv(COLUMNS, announcements.flatMap(rowsOf));
}

const ACTION_COLUMNS =
  "reference index stage symbol name action ex_date ratio amount other_symbol treatment divisor_before divisor_after status";

function actionsCsv(...announcements: Announcement[]): string {
  const rows = announcements.flatMap((announcement) =>
    (announcement.notice.actions ?? []).map((line) => [
      ...[announcement.reference, announcement.notice.index.symbol],
      ...[line.stage, line.symbol, line.name, line.action, line.exDate, line.ratio, line.amount, line.otherSymbol],
      ...[line.treatment, line.divisorBefore, line.divisorAfter, statusOf(announcement)],
    ]),
  );
  return writeCsv(ACTION_COLUMNS.split(" "), rows);
}

/** Every table of an announcement under one header, with plain dates and figures. */
function tablesCsv(...announcements: Announcement[]): string {
  const tables = announcements.flatMap((announcement) =>
    (announcement.notice.tables ?? []).map((table) => ({ ...table, announcement })),
  );
  const headings = [...new Set(tables.flatMap(({ columns }) => columns))];
  const rows = tables.flatMap(({ announcement, label, columns, textColumns, rows: lines }) =>
    lines.map((cells) => [
      ...[announcement.reference, announcement.notice.index.symbol, label],
      ...headings.map((heading) => {
        const column = columns.indexOf(heading);
        return shownValue(cells[column] ?? "", column >= textColumns);
      }),
      statusOf(announcement),
    ]),
  );
  return writeCsv(["reference", "index", "table", ...headings, "status"], rows);
}

const WRITERS = { changes: changesCsv, actions: actionsCsv, tables: tablesCsv };

/** Without a `file`, the announcement's chief one. */
export function announcementCsv(parts: Announcement[], file?: AnnouncementFile): string {
  return WRITERS[file ?? parts.flatMap(({ notice }) => filesOf(notice))[0] ?? "changes"](...parts);
}

/** The route of one of an announcement's files. */
export function announcementFileRoute(
  file: AnnouncementFile,
): (request: Request, context: { params: Promise<{ reference: string }> }) => Promise<Response> {
  return async (_request, { params }) => {
    const published = await findPublished((await params).reference);
    if (!published) return new Response("There is no such announcement.\n", { status: 404 });
    return csvResponse(`${published.reference}-${file}`, announcementCsv(partsOf(published), file));
  };
}
