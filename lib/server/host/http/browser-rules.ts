import { randomBytes } from "node:crypto";
import { inDevelopment } from "@/lib/server/platform/settings";

/** Next reads the nonce from the request's copy of this header, and puts it on each script of its own. */
export function contentPolicy(): string {
  const nonce = `'nonce-${randomBytes(16).toString("base64")}'`;
  // In development, React rebuilds the server's stack traces with eval, and Next's overlay adds styles with no nonce.
  const dev = inDevelopment();
  return [
    "default-src 'none'",
    `script-src ${nonce} 'strict-dynamic'${dev ? " 'unsafe-eval'" : ""}`,
    `style-src 'self' ${dev ? "'unsafe-inline'" : nonce}`,
    // React writes the lengths of bars and the sizes of charts as attributes, which cannot carry a nonce.
    "style-src-attr 'unsafe-inline'",
    "img-src 'self' data:",
    "font-src 'self'",
    "connect-src 'self'",
    "form-action 'self'",
    "base-uri 'none'",
    "frame-ancestors 'none'",
  ].join("; ");
}

export function securityHeaders(https: boolean): Map<string, string> {
  return new Map(
    Object.entries({
      "x-content-type-options": "nosniff",
      "x-frame-options": "DENY",
      "referrer-policy": "same-origin",
      "permissions-policy": "camera=(), microphone=(), geolocation=()",
      // Browsers complain of this one over plain HTTP.
      ...(https && { "cross-origin-opener-policy": "same-origin", "strict-transport-security": "max-age=31536000" }),
    }),
  );
}
