/** Pinned by every proposal. Raise it with any change that can alter a result. */
export const ENGINE_VERSION = "1";
