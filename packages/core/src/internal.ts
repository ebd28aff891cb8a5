export { entriesOf } from "./errors/catalog.ts";
