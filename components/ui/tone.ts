export type Tone = "pass" | "breach" | "near" | "accent" | "plain";
