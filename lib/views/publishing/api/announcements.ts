import { z } from "zod";
import { STATUSES, SUPERSESSIONS, type AnnouncedAction, type AnnouncementKind } from "@/lib/records/announcement";
import { ACTION_NAMES } from "@/lib/views/calculation/corporate-actions";
import { CATEGORY_OF } from "@/lib/views/record/archive";
import { day, decimal, instant } from "./common";

const reference = z.string();

const listing = z
  .object({
    reference,
    releasedAt: instant,
    kind: z.enum(Object.keys(CATEGORY_OF) as AnnouncementKind[]),
    index: z.string().nullable().describe("Null for a family's announcement."),
    family: z.string().nullable(),
    title: z.string(),
    headline: z.string(),
    paragraphs: z.array(z.string()),
    effective: day.describe(
      "The first trading day that opens with the change. A restatement holds from its release. For a bulletin it is the start of its week, for a consultation its closing day, and for a cancellation the day that no longer holds.",
    ),
    cancels: z.boolean().describe("It cancels the change that it supersedes."),
    status: z.enum(STATUSES).describe("Only what is `live` is to be traded on."),
    rehearsal: z.boolean(),
    commentary: z.string().nullable().describe("The publisher's own words, which were not approved."),
    correction: z.string().nullable().describe("On a correction, what was wrong."),
    supersedes: reference.nullable(),
    supersededBy: reference.nullable(),
    supersession: z.enum(SUPERSESSIONS).nullable().describe("What the later announcement did to this one."),
    partOf: reference.nullable().describe("The family's announcement that carried it."),
  })
  .meta({ id: "Listing" });

const change = z
  .object({
    change: z.enum(["add", "remove", "reweight"]),
    symbol: z.string(),
    name: z.string().nullable(),
    effective: day,
    indexShares: decimal.nullable(),
    weight: decimal.nullable(),
  })
  .meta({ id: "Change" });

const action = z
  .object({
    stage: z.enum(["intended", "applied", "withdrawn"]),
    symbol: z.string(),
    name: z.string().nullable(),
    action: z.enum(Object.keys(ACTION_NAMES) as AnnouncedAction["action"][]),
    exDate: day,
    ratio: z.string().nullable().describe("New shares for old, as `2:1`."),
    amount: decimal.nullable().describe("Dollars a share."),
    otherSymbol: z.string().nullable().describe("The child, the buyer or the new symbol."),
    treatment: z.string(),
    divisorBefore: decimal.nullable(),
    divisorAfter: decimal.nullable(),
  })
  .meta({ id: "CorporateAction" });

const notice = z
  .object({
    reference,
    index: z.object({ symbol: z.string(), name: z.string() }),
    status: z.enum(STATUSES),
    supersededBy: reference.nullable(),
    follows: reference.nullable().describe("An earlier announcement that it carries on."),
    followedBy: z.array(reference),
    edition: z.string(),
    contentHash: z.string().describe("SHA-256 of what was approved, or of what is stated where there was no vote."),
    sharesAsOf: day.describe("The close that the weights and index shares stand at."),
    changes: z.array(change),
    actions: z.array(action),
    tables: z
      .array(z.object({ label: z.string(), columns: z.array(z.string()), rows: z.array(z.array(z.string())) }))
      .describe("As they are printed."),
  })
  .meta({ id: "Notice" });

export const announcementsSchema = z
  .object({ announcements: z.array(listing), total: z.int(), page: z.int(), pageCount: z.int() })
  .meta({ id: "Announcements" });

export const announcementSchema = z
  .object({ ...listing.shape, notices: z.array(notice).describe("One, or one for each index of a family.") })
  .meta({ id: "Announcement" });
