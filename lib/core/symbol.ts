/** One spelling for a symbol: upper case, with a share class after a slash however it was typed (BRK.B, BRK-B, BRK B). */
export function normaliseSymbol(text: string): string {
  return text
    .trim()
    .toUpperCase()
    .replace(/^([A-Z0-9]+)[.\- ]([A-Z])$/, "$1/$2");
}
