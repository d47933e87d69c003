import { hashOf } from "@/lib/core/hash";
import { detailsOf, type DecisionRecord } from "./record-schema";

/** The responses to a consultation are those that the audit log has: all of them, in their own words. */
export function checkResponses({ responses, events }: DecisionRecord): string[] {
  const received = events.filter(({ type }) => type === "proposal.response-received");
  const logged = new Set(received.map((event) => detailsOf(event).responseHash));
  const stored = new Set<unknown>(responses.map((response) => hashOf(response)));
  return [
    ...responses
      .filter((response) => !logged.has(hashOf(response)))
      .map(({ name, reference }) => `The response of ${name} to consultation ${reference} is not in the audit log.`),
    ...received
      .filter((event) => !stored.has(detailsOf(event).responseHash))
      .map(({ sequence }) => `The response of audit event ${sequence} is no longer stored as it was given.`),
  ];
}
