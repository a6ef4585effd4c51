// Starts the page, shows progress and failures, and keeps the site for use offline. It is written in
// old syntax, so that a browser too old for the rest can still say so.
(function () {
  "use strict";

  /** @typedef {{ label: string, run: () => void }} Action */

  /** @param {string} text @param {Action} action */
  function banner(text, action) {
    var box = document.createElement("div");
    box.className = "notice";
    box.setAttribute("role", "alert");
    box.appendChild(document.createElement("p")).textContent = text;
    var button = box.appendChild(document.createElement("button"));
    button.textContent = action.label;
    button.onclick = action.run;
    document.body.insertBefore(box, document.body.firstChild);
  }

  var reload = {
    label: "Reload",
    run: function () {
      location.reload();
    },
  };
  var hasFailed = false;

  /** The loader starts as early as it can, which is before the body is there. @param {() => void} run */
  function whenParsed(run) {
    if (document.readyState === "loading") document.addEventListener("DOMContentLoaded", run);
    else run();
  }

  /** @param {string} text @param {Action} [action] @returns {void} */
  function fail(text, action) {
    if (document.readyState === "loading") return whenParsed(fail.bind(null, text, action));
    if (hasFailed) return;
    hasFailed = true;
    ["loading", "loading-text"].forEach(function (id) {
      var element = document.getElementById(id);
      if (element) element.hidden = true;
    });
    banner(text, action || reload);
  }

  function hasWasm() {
    // The smallest module that uses SIMD, as ours does.
    var probe = [
      0, 97, 115, 109, 1, 0, 0, 0, 1, 5, 1, 96, 0, 1, 123, 3, 2, 1, 0, 10, 10, 1, 8, 0, 65, 0, 253, 15, 253, 98, 11,
    ];
    return typeof WebAssembly === "object" && WebAssembly.validate(new Uint8Array(probe));
  }

  // What scripts/build wrote about this release: its cache, and the size of its module.
  /** @param {string} name */
  function release(name) {
    var tag = document.querySelector('meta[name="transprop-release"]');
    return tag && tag.getAttribute("data-" + name);
  }

  /** Reads a body once, since teeing it costs more than streaming the compilation gains.
   * @param {ReadableStream<Uint8Array<ArrayBuffer>>} body @returns {Promise<ArrayBuffer>} */
  function readWithProgress(body) {
    var reader = body.getReader();
    /** @type {Uint8Array[]} */
    var parts = [];
    var received = 0;
    /** @returns {Promise<ArrayBuffer>} */
    function next() {
      return reader.read().then(function (part) {
        if (part.done) return join(parts, received);
        parts.push(part.value);
        received += part.value.length;
        var bar = document.querySelector("progress#loading");
        if (bar instanceof HTMLProgressElement && release("bytes")) bar.value = received / Number(release("bytes"));
        return next();
      });
    }
    return next();
  }

  /** @param {Uint8Array[]} parts @param {number} length */
  function join(parts, length) {
    var whole = new Uint8Array(length);
    parts.reduce(function (at, part) {
      whole.set(part, at);
      return at + part.length;
    }, 0);
    return whole.buffer;
  }

  /** The service worker is handed this copy, so that a first visit downloads the module only once.
   * @type {{ url: string, bytes: ArrayBuffer } | null} */
  var offline = null;

  /** @param {string} url */
  function download(url) {
    return fetch(url)
      .then(function (response) {
        if (!response.ok || !response.body) throw new Error("the server answered " + response.status);
        return readWithProgress(response.body);
      })
      .then(function (bytes) {
        offline = { url: url, bytes: bytes };
        return bytes;
      });
  }

  /** @param {ServiceWorker | null} worker */
  function takeOverWhenReady(worker) {
    function check() {
      if (worker && worker.state === "installed") worker.postMessage("take over");
    }
    if (worker) worker.addEventListener("statechange", check);
    check();
  }

  // A new release waits until this page has all its files, so that none is deleted from under it.
  /** @param {{ url: string, bytes: ArrayBuffer }} module */
  function keepOffline(module) {
    var wasKept = Boolean(navigator.serviceWorker.controller);
    var stored = wasKept
      ? Promise.resolve()
      : caches.open("transprop " + new URL(".", location.href).href + " " + release("cache")).then(function (cache) {
          return cache.put(module.url, new Response(module.bytes));
        });
    navigator.serviceWorker.addEventListener("controllerchange", function () {
      if (wasKept) banner("A new version of Transprop is ready.", reload);
      wasKept = true;
    });
    return stored
      .then(function () {
        return navigator.serviceWorker.register("service-worker.js");
      })
      .then(function (registration) {
        [registration.waiting, registration.installing].forEach(takeOverWhenReady);
        registration.addEventListener("updatefound", function () {
          takeOverWhenReady(registration.installing);
        });
      });
  }

  window.transpropLoader = {
    load: function (importGlue, wasm) {
      if (!hasWasm()) {
        return fail(
          "Transprop needs WebAssembly, which this browser lacks or has switched off. Any current Firefox, Chrome, Edge or Safari has it."
        );
      }
      Promise.all([
        importGlue(),
        (typeof wasm === "string" ? download(wasm) : wasm).then(WebAssembly.compile),
        new Promise(function (resolve) {
          whenParsed(resolve.bind(null, null));
        }),
      ])
        .then(function (parts) {
          return parts[0].default({ module_or_path: parts[1] });
        })
        .catch(function (error) {
          fail("Transprop could not be loaded: " + error.message + ". Check the connection and try again.");
        });
    },

    started: function () {
      // Without storage the page still works; it only cannot be kept.
      // The first plot comes first.
      setTimeout(function () {
        if (offline && release("cache") && "serviceWorker" in navigator) keepOffline(offline).catch(function () {});
        offline = null;
      }, 400);
      window.addEventListener("error", function (event) {
        if (event.error instanceof WebAssembly.RuntimeError) window.transpropLoader.failed(event.message);
      });
    },

    failed: function (detail) {
      var app = document.getElementById("app");
      if (app) app.setAttribute("data-stale", "");
      fail("Transprop met an internal error and has stopped. Your saved fluids are safe. (" + detail + ")", {
        label: "Start afresh",
        run: function () {
          // The empty scenario: neither the link nor the saved scenario may lead back to the failure.
          location.hash = "#/calculate?v=1&s=eJyrrgUAAXUA-Q";
          location.reload();
        },
      });
    },
  };
})();
