// Written out, and not taken from the product's own permissions, so that a change there shows here.

export const CALLERS = ["analyst", "member", "publisher", "auditor", "administrator", "signed out"] as const;

export type Who = readonly (typeof CALLERS)[number][];

export const ANYONE: Who = CALLERS;
export const SIGNED_IN: Who = ["analyst", "member", "publisher", "auditor", "administrator"];
/** Those who may see a change before its release. */
export const INSIDERS: Who = ["analyst", "member", "publisher", "auditor"];
export const COMMITTEE: Who = ["analyst", "member", "publisher"];
export const DATA_KEEPERS: Who = ["analyst", "administrator"];
export const CLOSERS: Who = ["analyst", "publisher", "administrator"];
export const ANALYST: Who = ["analyst"];
export const MEMBER: Who = ["member"];
export const PUBLISHER: Who = ["publisher"];
export const ADMINISTRATOR: Who = ["administrator"];
/** It takes an API token, and no session will do. */
export const TOKEN_ONLY: Who = [];
