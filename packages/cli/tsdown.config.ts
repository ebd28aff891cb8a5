import { command } from "../../tsdown.base.ts";

export default { ...command, entry: "src/bin.ts" };
