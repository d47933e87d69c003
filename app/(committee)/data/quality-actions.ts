"use server";

import type { Outcome } from "@/lib/core/problems";
import { dismissFindings, reopenFinding, type Dismissal } from "@/lib/server/calculation/data-checks/dismiss-findings";
import {
  enterAction,
  strikeAction,
  type ActionCorrection,
  type ActionStrike,
} from "@/lib/server/calculation/securities/correct-action";
import {
  correctCount,
  correctPrices,
  type CountCorrection,
  type PriceCorrection,
} from "@/lib/server/calculation/securities/correct-prices";
import { editAttributes } from "@/lib/server/calculation/securities/edit-attributes";
import { runWrite } from "@/lib/server/host/web/run-action";
import type { AttributeEdit } from "@/lib/views/calculation/security-list";

export async function dismissFindingsAction(input: Dismissal): Promise<Outcome<void>> {
  return runWrite((actor) => dismissFindings(actor, input));
}

export async function reopenFindingAction(key: string): Promise<Outcome<void>> {
  return runWrite((actor) => reopenFinding(actor, key));
}

export async function correctPricesAction(input: PriceCorrection): Promise<Outcome<void>> {
  return runWrite((actor) => correctPrices(actor, input));
}

export async function correctCountAction(input: CountCorrection): Promise<Outcome<void>> {
  return runWrite((actor) => correctCount(actor, input));
}

export async function enterCorporateAction(input: ActionCorrection): Promise<Outcome<void>> {
  return runWrite((actor) => enterAction(actor, input));
}

export async function strikeCorporateAction(input: ActionStrike): Promise<Outcome<void>> {
  return runWrite((actor) => strikeAction(actor, input));
}

export async function editAttributesAction(input: AttributeEdit): Promise<Outcome<number>> {
  return runWrite((actor) => editAttributes(actor, input));
}
