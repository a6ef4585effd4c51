// Keeps one whole release for use offline. scripts/build sets RELEASE and FILES in front of this.

const worker = /** @type {ServiceWorkerGlobalScope & { RELEASE: string, FILES: string[] }} */ (
  /** @type {unknown} */ (self)
);
const { RELEASE, FILES } = worker;
const PREFIX = `transprop ${worker.registration.scope} `;
const CACHE = PREFIX + RELEASE;

/** @param {RequestCache} cache */
async function pageOfRelease(cache) {
  const page = await (await fetch("./", { cache })).text();
  return page.includes(`data-cache="${RELEASE}"`) ? page : null;
}

async function install() {
  const cache = await caches.open(CACHE);
  const page = (await pageOfRelease("force-cache")) ?? (await pageOfRelease("no-cache"));
  // A host that is half-way through an update fails the installation, which is tried again later.
  if (!page) throw new Error("the page is of another release");
  for (const file of FILES) {
    // A file with a hash in its name never changes, so any copy of it will do.
    const hashed = /-[0-9a-f]{8,}/.test(file);
    if (!(await cache.match(file))) await cache.add(new Request(file, { cache: hashed ? "force-cache" : "no-cache" }));
  }
  await cache.put("./", new Response(page, { headers: { "Content-Type": "text/html; charset=utf-8" } }));
}

async function dropOtherReleases() {
  const others = (await caches.keys()).filter((name) => name.startsWith(PREFIX) && name !== CACHE);
  await Promise.all(others.map((name) => caches.delete(name)));
  await worker.clients.claim();
}

/** @param {Request} request */
async function respond(request) {
  const address = request.url.split(/[?#]/)[0].replace(/index\.html$/, "");
  return (await caches.match(address, { cacheName: CACHE, ignoreVary: true })) ?? fetch(request);
}

worker.addEventListener("install", (event) => event.waitUntil(install()));
worker.addEventListener("activate", (event) => event.waitUntil(dropOtherReleases()));
worker.addEventListener("message", () => worker.skipWaiting());
worker.addEventListener("fetch", (event) => {
  if (event.request.method === "GET") event.respondWith(respond(event.request));
});
