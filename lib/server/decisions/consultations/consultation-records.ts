import { formatDay } from "@/lib/core/format";
import { defined } from "@/lib/core/problems";
import type { ConsultationOutcome, ConsultationPaper } from "@/lib/records/consultation-paper";
import { database, type Reader, type Transaction } from "@/lib/server/platform/database/client";
import { findIndexState } from "@/lib/server/record/indices/index-rows";
import type { LoadedIndex } from "@/lib/server/record/indices/load-index";
import { loadOfKind } from "@/lib/server/record/proposals/proposal-records";
import type { ConsultationRecord, PublicConsultation } from "@/lib/views/decisions/consultation";
import { dayOn, hasClosed, type IndexClock, type Stance } from "@/lib/workflow/consultation";

export async function clockOf(reader: Reader, symbol: string): Promise<IndexClock> {
  return defined(await findIndexState(symbol, reader), "a launched index");
}

/** Newest first. Nothing here is read from the proposals, so none of it can tell how a vote went. */
export async function loadConsultations(
  { symbols, ...columns }: { symbols?: string[]; reference?: string; proposalId?: string; outcome?: null },
  reader: Reader = database(),
): Promise<PublicConsultation[]> {
  const where = { ...columns, indexSymbol: { in: symbols } };
  const consultations: PublicConsultation[] = [];
  for (const row of await reader.consultation.findMany({ where, orderBy: { openedAt: "desc" } })) {
    const { reference, indexSymbol, openedAt, openedOn, closesOn, paper, outcome } = row;
    consultations.push({
      reference,
      openedAt,
      openedOn,
      closesOn,
      paper: JSON.parse(paper) as ConsultationPaper,
      isOpen: outcome === null && !hasClosed(closesOn, await clockOf(reader, indexSymbol), new Date()),
      outcome: outcome === null ? null : (JSON.parse(outcome) as ConsultationOutcome),
    });
  }
  return consultations;
}

export async function consultationOf(proposalId: string, reader?: Reader): Promise<PublicConsultation | null> {
  return (await loadConsultations({ proposalId }, reader))[0] ?? null;
}

/** With its responses, for the committee. */
export async function consultationRecordOf(proposalId: string): Promise<ConsultationRecord | null> {
  const consultation = await consultationOf(proposalId);
  if (!consultation) return null;
  const { reference, closesOn, paper } = consultation;
  const rows = await database().consultationResponse.findMany({ where: { reference }, orderBy: { recordedAt: "asc" } });
  const responses = rows.map(({ id, name, organisation, email, stance, text, receivedOn, recordedBy }) => ({
    id,
    name,
    organisation,
    email,
    stance: stance as Stance,
    text,
    receivedOn,
    recordedBy,
    isLate: receivedOn > closesOn,
  }));
  return { ...consultation, responses, today: dayOn(await clockOf(database(), paper.index.symbol), new Date()) };
}

/** In the transaction that releases the announcement which tells it. */
export async function recordOutcome(
  transaction: Transaction,
  reference: string,
  told: Omit<ConsultationOutcome, "responses">,
): Promise<void> {
  const outcome: ConsultationOutcome = {
    ...told,
    responses: await transaction.consultationResponse.count({ where: { reference } }),
  };
  await transaction.consultation.update({ where: { reference }, data: { outcome: JSON.stringify(outcome) } });
}

/** Which proposal each consultation is on. */
export function consultationLinks({
  indexSymbol,
  withoutOutcome,
}: {
  indexSymbol?: string;
  withoutOutcome?: true;
}): Promise<{ proposalId: string; reference: string }[]> {
  return database().consultation.findMany({
    where: { indexSymbol, outcome: withoutOutcome && null },
    select: { proposalId: true, reference: true },
  });
}

export interface VotingHold {
  /** A publisher has yet to open the consultation. */
  unopened: boolean;
  message: string;
}

/** A rule change waits for the consultation that it calls for. */
export async function consultationHold({ record }: LoadedIndex, id: string): Promise<VotingHold | null> {
  const opened = await database().consultation.findUnique({ where: { proposalId: id } });
  if (opened) {
    const message = `Voting begins when consultation ${opened.reference} has closed, at the end of ${formatDay(opened.closesOn)}.`;
    return hasClosed(opened.closesOn, record, new Date()) ? null : { unopened: false, message };
  }
  const [motion] = await loadOfKind("rule-change", { id });
  if (!motion?.content.request.terms.consultation) return null;
  return { unopened: true, message: "Voting begins after a public consultation, which a publisher has yet to open." };
}
