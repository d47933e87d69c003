// Securities, and the words for their attributes.
export type { ValueChange } from "@/lib/engine/market/compare-rows";
export type { SecurityRef } from "@/lib/engine/market/security";
export { fieldName, valueName } from "@/lib/engine/screens/attribute-words";
