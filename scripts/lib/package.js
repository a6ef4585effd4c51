// Turns Trunk's output into a release: adds the service worker and the manifest, and writes the
// single-file transprop.html. Usage: node package.js FOLDER
import { createHash } from "node:crypto";
import { copyFileSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { gzipSync } from "node:zlib";

const folder = process.argv[2];
const assets = new URL("../../assets/", import.meta.url);
/** @param {string} name */
const read = (name) => readFileSync(join(folder, name));

/**
 * Replaces the one match, and fails if the page no longer has it.
 * @param {string} text @param {string | RegExp} pattern @param {string} replacement
 */
function swap(text, pattern, replacement) {
  const changed = text.replace(pattern, () => replacement);
  if (changed === text) throw new Error(`index.html lacks ${pattern}`);
  return changed;
}

/**
 * Without indentation, and without comments that have lines of their own.
 * @param {string} text
 */
const compact = (text) => text.replace(/^\s+/gm, "").replace(/^(\/\/.*|\/\*(?:(?!\*\/)[^])*\*\/|<!--.*-->)\n/gm, "");

for (const name of ["manifest.webmanifest", "icon-512.png"]) copyFileSync(new URL(name, assets), join(folder, name));
const page = compact(read("index.html").toString());
for (const name of readdirSync(folder).filter((name) => name.endsWith(".js"))) {
  writeFileSync(join(folder, name), compact(read(name).toString()));
}
const files = readdirSync(folder).filter((name) => name !== "index.html");
const [glue, wasm] = [".js", ".wasm"].map((ending) => read(files.find((name) => name.endsWith(ending)) ?? ending));
const worker = readFileSync(new URL("service-worker.js", assets));
const hash = createHash("sha256").update(page).update(worker);
const release = files
  .reduce((sum, name) => sum.update(read(name)), hash)
  .digest("hex")
  .slice(0, 16);

const tags = `<link rel="manifest" href="manifest.webmanifest"><meta name="transprop-release" data-cache="${release}" data-bytes="${wasm.length}">`;
const offer = '<a href="transprop.html" download>Save as one file, for use offline</a>';
writeFileSync(
  join(folder, "index.html"),
  swap(swap(page, "</head>", `${tags}</head>`), "</footer>", `${offer}</footer>`),
);
writeFileSync(
  join(folder, "service-worker.js"),
  `self.RELEASE = "${release}";\nself.FILES = ${JSON.stringify(files)};\n${compact(worker.toString())}`,
);

const start = `<script type="module">
const packed = Uint8Array.from(atob("${gzipSync(wasm).toString("base64")}"), (c) => c.charCodeAt(0));
const unpacked = new Response(new Blob([packed]).stream().pipeThrough(new DecompressionStream("gzip")));
transpropLoader.load(() => import("data:text/javascript;base64,${glue.toString("base64")}"), unpacked.arrayBuffer());
</script>`;
const notices = read("NOTICES.txt").toString().trim().replaceAll("&", "&amp;").replaceAll("<", "&lt;");
let single = swap(page, /<script type="module" async id="start">.*?<\/script>/s, start);
single = swap(single, 'href="icon.svg"', `href="data:image/svg+xml;base64,${read("icon.svg").toString("base64")}"`);
single = swap(
  single,
  /<a id="notices".*?<\/a>/s,
  `<details><summary>Sources and licences</summary><pre>${notices}</pre></details>`,
);
writeFileSync(join(folder, "transprop.html"), single);
