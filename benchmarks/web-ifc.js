// Prints the seconds that each of several calls of web-ifc's OpenModel takes on one file, and then the peak memory in bytes.
import { readFileSync } from "node:fs";
import { IfcAPI } from "web-ifc";

const [path, runs] = process.argv.slice(2);
const bytes = new Uint8Array(readFileSync(path ?? "").buffer);
const api = new IfcAPI();
await api.Init();

const figures = [];
for (let run = 0; run < Number(runs); run++) {
  const start = performance.now();
  const model = api.OpenModel(bytes);
  figures.push((performance.now() - start) / 1000);
  api.CloseModel(model);
}

console.log([...figures, process.resourceUsage().maxRSS * 1024].join(" "));
