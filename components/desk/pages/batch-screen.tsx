import type { ReactNode } from "react";
import { FilesTable } from "@/components/market/imports/imports-table";
import { WithdrawForm, type Withdraw } from "@/components/market/imports/withdraw-form";
import { ProposalsTable } from "@/components/record/proposals/proposals-table";
import { Bullets, Callout, Card, Empty, Panel } from "@/components/ui/card";
import { Link } from "@/components/ui/link";
import { PageHeading } from "@/components/ui/page-heading";
import { HeadedTable } from "@/components/ui/table";
import { counted, formatDate, formatInstant, formatNumber } from "@/lib/core/format";
import { address } from "@/lib/views/addresses";
import { batchAddress, type BatchView } from "@/lib/views/market/data";
import { UNANNOUNCED } from "@/lib/workflow/proposal-states";
import { can, whoCan, type Actor } from "@/lib/workflow/roles";

function Levels({ levels }: Pick<BatchView, "levels">): ReactNode {
  return (
    <Card
      title="Levels that depend on it"
      note="Closes calculated with its prices or actions for a constituent, from its first date on."
    >
      {levels.length === 0 ? (
        <Empty>No level depends on it.</Empty>
      ) : (
        <HeadedTable label="Levels that depend on it" names={["Index", "From", "Through", "Closes"]} textColumns={3}>
          {levels.map(({ indexSymbol, from, through, count }) => (
            <tr key={indexSymbol}>
              <th scope="row" className="left">
                <Link href={address.history(indexSymbol)}>{indexSymbol}</Link>
              </th>
              <td className="left">{formatDate(from)}</td>
              <td className="left">{formatDate(through)}</td>
              <td>{formatNumber(count)}</td>
            </tr>
          ))}
        </HeadedTable>
      )}
    </Card>
  );
}

function consequencesOf({ proposals, levels }: BatchView): string[] {
  const open = proposals.filter(({ state }) => UNANNOUNCED.includes(state)).length;
  const closes = levels.reduce((total, { count }) => total + count, 0);
  return [
    "The data gets a new version without these files. Any values that they replaced are restored.",
    ...(open > 0
      ? [`${counted(open, "open proposal")} will be checked again. One whose figures move is marked out of date.`]
      : []),
    ...(proposals.length > open ? ["Decisions already taken keep the version that they were taken on."] : []),
    ...(closes > 0
      ? [`The ${counted(closes, "level")} already closed will not change. To correct them, propose a restatement.`]
      : []),
    "To undo it, import the files again.",
  ];
}

export function BatchScreen({
  batch,
  user,
  withdraw,
}: {
  batch: BatchView;
  user: Actor;
  withdraw: Withdraw;
}): ReactNode {
  const { dataVersion, importedBy, importedAt, files, withdraws, withdrawal, reason, proposals, levels } = batch;
  const seesPending = can(user, "read-pending");
  const title = `Data version ${dataVersion}`;
  return (
    <>
      <PageHeading
        crumbs={[{ label: "Data", href: "/data" }, { label: title }]}
        title={title}
        lede={`${files.length > 0 ? "Imported" : "Made"} by ${importedBy}, ${formatInstant(importedAt)}.`}
      />
      {withdrawal && (
        <Callout tone="near" title="△ Withdrawn">
          <p className="typed">
            {withdrawal.by} withdrew it in{" "}
            <Link href={batchAddress(withdrawal.dataVersion)}>version {withdrawal.dataVersion}</Link>,{" "}
            {formatInstant(withdrawal.at)}: {withdrawal.reason}
          </p>
        </Callout>
      )}
      {(reason ?? files.length === 0) && (
        <Panel
          title={
            withdraws === null ? (
              "Reason"
            ) : (
              <>
                It withdrew <Link href={batchAddress(withdraws)}>version {withdraws}</Link>
              </>
            )
          }
        >
          <p className="typed">{reason ?? "The market’s calendar changed."}</p>
        </Panel>
      )}
      {files.length > 0 && (
        <div className={withdrawal ? "stack" : "split"}>
          <div className="stack">
            <FilesTable files={files} />
            <ProposalsTable
              id="resting"
              title={seesPending ? "Proposals calculated with it" : "Announced changes calculated with it"}
              empty={
                seesPending
                  ? "No proposal depends on it."
                  : "None. Changes before their release are not shown to your role."
              }
              proposals={proposals}
            />
            <Levels levels={levels} />
          </div>
          {!withdrawal && (
            <Panel title="Withdraw this import">
              <Bullets items={consequencesOf(batch)} />
              {can(user, "import") ? (
                <WithdrawForm dataVersion={dataVersion} withdraw={withdraw} />
              ) : (
                <p className="soft">{whoCan("import")}</p>
              )}
            </Panel>
          )}
        </div>
      )}
    </>
  );
}
