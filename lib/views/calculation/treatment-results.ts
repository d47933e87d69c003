// The ways to treat a corporate action, and the effect of each.
export { OPTION_NAMES, type Option } from "@/lib/engine/levels/choices";
export type { Effect, EffectLine } from "@/lib/engine/levels/foresee";
