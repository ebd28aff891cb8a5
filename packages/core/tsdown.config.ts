import { library } from "../../tsdown.base.ts";

export default { ...library, entry: ["src/{index,contract,decode-only}.ts", "src/internal-*.ts"] };
