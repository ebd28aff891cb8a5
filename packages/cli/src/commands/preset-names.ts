/** The presets that core exports. Listed here, since loading them would load Zod at start-up. */
export const presetNames = ["problem", "jsonApi", "google", "jsonRpc", "codeMsgData"] as const;

/** The name of a preset. */
export type PresetName = (typeof presetNames)[number];
