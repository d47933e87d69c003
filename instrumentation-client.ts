// Runs in the browser before the app, and fits two libraries to the content security policy.
import { setNonce } from "get-nonce";

// A dialog adds a style sheet that stops the page behind it from scrolling.
setNonce(document.querySelector<HTMLScriptElement>("script[nonce]")?.nonce ?? "");

// zod would try `new Function`. Set without importing it, so that pages that do not use it do not load it.
const shared = globalThis as { __zod_globalConfig?: object };
Object.assign((shared.__zod_globalConfig ??= {}), { jitless: true });
