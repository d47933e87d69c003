import Table from "cli-table3";

export interface Column<Row> {
  head: string;
  cell: (row: Row, position: number) => string;
  align: "left" | "right";
}

export function text<Row>(head: string, cell: Column<Row>["cell"]): Column<Row> {
  return { head, cell, align: "left" };
}

export function figure<Row>(head: string, cell: Column<Row>["cell"]): Column<Row> {
  return { head, cell, align: "right" };
}

const RULES =
  "top top-mid top-left top-right bottom bottom-mid bottom-left bottom-right left left-mid mid mid-mid right right-mid";
const NO_RULES = { ...Object.fromEntries(RULES.split(" ").map((rule) => [rule, ""])), middle: "  " };

/** No colour and no boxes, so that it pastes into a message as it is. */
export function table<Row>(rows: readonly Row[], columns: Column<Row>[]): string {
  const drawn = new Table({
    head: columns.map(({ head }) => head),
    colAligns: columns.map(({ align }) => align),
    chars: NO_RULES,
    style: { head: [], border: [], "padding-left": 0, "padding-right": 0 },
  });
  for (const [position, row] of rows.entries()) drawn.push(columns.map(({ cell }) => cell(row, position)));
  const [head = "", ...lines] = drawn.toString().split("\n");
  return [head, "-".repeat(head.length), ...lines].map((line) => line.trimEnd()).join("\n");
}

export function titled(title: string, ...lines: string[]): string {
  return [title, ...lines].join("\n");
}
