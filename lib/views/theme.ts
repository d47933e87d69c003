export const THEME_COOKIE = "plumbline-theme";

export const THEMES = { system: "As the device is set", light: "Light", dark: "Dark" } as const;
