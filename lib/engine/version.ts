/**
 * Pinned by every proposal. Raise it with any change that can alter a result, and with any new default in the
 * rulebook's schema: that alters the hash of every rulebook, which `verify` would take for tampering.
 */
export const ENGINE_VERSION = "2";
