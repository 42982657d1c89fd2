export { readHypergraph } from "./formats/read.ts";
