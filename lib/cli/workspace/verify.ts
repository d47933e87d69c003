import { readFile } from "node:fs/promises";
import path from "node:path";
import { createInterface } from "node:readline";
import { Readable } from "node:stream";
import { counted, formatDay, formatInstant, listed } from "@/lib/core/format";
import { isMarketDate } from "@/lib/core/market-date";
import { Refusal } from "@/lib/core/problems";
import { verifyBundle } from "@/lib/server/proof/verify/verify-bundle";
import { verifyLogFile } from "@/lib/server/proof/verify/verify-log-file";
import { verifyWorkspace } from "@/lib/server/proof/verify/verify-workspace";
import { checkedInWords, FAULT_AREAS, type BundleProof, type ChainHead, type Findings } from "@/lib/views/proof/proof";
import { STATE_NAMES, type ProposalState } from "@/lib/workflow/proposal-states";
import { printResult, printWarnings, type Paragraph } from "../output";
import { commandLineActor, openExisting } from "./open";

export interface VerifyOptions {
  workspace?: string;
  head?: string;
  json?: boolean;
}

type Shown = [proof: Findings, paragraphs: Paragraph[], whenSound: string];

const ZIP = "PK";
const BYTES_AT_ONCE = 2 ** 20;

/** What a file says is shown as text, and cannot drive the terminal. */
const plain = (text: string): string => text.replace(/(?!\n)\p{Cc}/gu, " ");
const day = (date: string): string => (isMarketDate(String(date)) ? formatDay(date) : String(date));
const instant = (at: string): string => (Number.isNaN(Date.parse(at)) ? at : formatInstant(at));
const showHead = (head: ChainHead | null): Paragraph =>
  head && `The last event, ${head.sequence}, has the hash ${head.hash}`;

function showDecision({ decision, votes, notices }: BundleProof): Paragraph {
  if (!decision) return null;
  const { title, index, state, asOf, effective, edition, dataVersion, departures, judgment, contentHash } = decision;
  return [
    `${title} (${index}): ${STATE_NAMES[state as ProposalState]?.toLowerCase() ?? state}, for ${day(effective)}`,
    `Calculated as of ${day(asOf)}, under the ${edition} edition, on data version ${dataVersion}`,
    ...departures.map((departure) => `Departure: ${departure}`),
    ...(judgment ? [`Judgment: ${judgment}`] : []),
    ...votes.map(({ name, choice, at }) => `Vote: ${name}, ${choice}, ${instant(at)}`),
    ...(notices.length > 0 ? [`Announcement: ${listed(notices)}`] : []),
    `Hash of the decision: ${contentHash}`,
  ].join("\n");
}

function* piecesOf(bytes: Buffer): Generator<Buffer> {
  for (let start = 0; start < bytes.length; start += BYTES_AT_ONCE) yield bytes.subarray(start, start + BYTES_AT_ONCE);
}

async function ofFile(file: string, head?: string): Promise<Shown> {
  const bytes = await readFile(file).catch(() => {
    throw new Refusal(
      "bad-file",
      `${file} cannot be read as a file. Check the path; a workspace goes after --workspace.`,
    );
  });
  const name = path.basename(file);
  if (bytes.toString("latin1", 0, ZIP.length) !== ZIP) {
    const log = await verifyLogFile(
      name,
      createInterface({ input: Readable.from(piecesOf(bytes)), crlfDelay: Infinity }),
      head,
    );
    return [
      log,
      [`Followed the chain of ${counted(log.checked.events, "audit event")}.`, showHead(log.head)],
      "The chain is whole.",
    ];
  }
  if (head)
    throw new Refusal(
      "bad-input",
      "A bundle holds only a part of the chain. Use --head on a workspace, or on a whole audit log.",
    );
  const proof = await verifyBundle(name, bytes);
  const { events, files, figures } = proof.checked;
  const checked = `Checked ${counted(events, "audit event")} and ${counted(files, "data file")}, and calculated the decision again, comparing ${counted(figures, "value")}.`;
  const compare = proof.notices.length > 0 ? " Compare its hash with the one on the public announcement." : "";
  return [proof, [showDecision(proof), checked], `The decision comes out to the last digit.${compare}`];
}

async function ofWorkspace(workspace: string, head?: string): Promise<Shown> {
  await openExisting(workspace);
  const status = (text: string): void =>
    void (process.stderr.isTTY && process.stderr.write(`\r\u001b[K${plain(text).slice(0, 76)}`));
  const proof = await verifyWorkspace(
    { ...commandLineActor(), roles: ["auditor"] },
    { head, report: async (_fraction, activity) => status(activity) },
  );
  status("");
  return [
    proof,
    [checkedInWords(proof.checked), showHead(proof.head)],
    "The record is intact, and every decision comes out to the last digit.",
  ];
}

export async function verify(file: string | undefined, options: VerifyOptions): Promise<void> {
  const [proof, paragraphs, whenSound] = await (file === undefined
    ? ofWorkspace(options.workspace ?? "", options.head)
    : ofFile(file, options.head));
  const { faults, limits } = proof;
  const verdict =
    faults.length === 0
      ? `Verified. ${whenSound}`
      : faults.map(({ area, message }) => `✕ ${FAULT_AREAS[area]}. ${message}`).join("\n");
  printWarnings(limits.map(plain));
  printResult(options, { verified: faults.length === 0, ...proof }, () =>
    [...paragraphs, verdict].map((text) => text && plain(text)),
  );
  if (faults.length > 0)
    throw new Refusal(
      "conflict",
      `It does not verify, with ${counted(faults.length, "fault")}. Keep it as it is, and compare it with a backup.`,
    );
}
