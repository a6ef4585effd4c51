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

  /** @param {string} text @param {Action} [action] */
  function fail(text, action) {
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

  /** @param {ReadableStream<Uint8Array>} body */
  function showProgress(body) {
    var reader = body.getReader();
    var received = 0;
    (function next() {
      reader.read().then(
        function (part) {
          var bar = document.querySelector("progress#loading");
          if (part.done || !(bar instanceof HTMLProgressElement)) return;
          received += part.value.length;
          if (release("bytes")) bar.value = received / Number(release("bytes"));
          next();
        },
        function () {}
      );
    })();
  }

  /** @type {Response | null} */
  var offline = null;

  /** @param {string | Promise<ArrayBuffer>} url @returns {Promise<Response | ArrayBuffer>} */
  function download(url) {
    if (typeof url !== "string") return url;
    return fetch(url).then(
      /** @returns {Response | Promise<Response | ArrayBuffer>} */ function (response) {
        if (!response.ok) throw new Error("the server answered " + response.status);
        var body = response.clone().body;
        if (body) showProgress(body);
        // The service worker is handed this copy, so that a first visit downloads the module only once.
        if (release("cache") && "serviceWorker" in navigator) offline = response.clone();
        var typed = response.headers.get("Content-Type") === "application/wasm";
        return typed ? response : response.arrayBuffer();
      }
    );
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
  /** @param {Response} response */
  function keepOffline(response) {
    var wasKept = Boolean(navigator.serviceWorker.controller);
    var stored = wasKept
      ? Promise.resolve()
      : caches.open("transprop " + new URL(".", location.href).href + " " + release("cache")).then(function (cache) {
          return cache.put(response.url, response);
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
      Promise.all([importGlue(), download(wasm)])
        .then(function (parts) {
          return parts[0].default({ module_or_path: parts[1] });
        })
        .catch(function (error) {
          fail("Transprop could not be loaded: " + error.message + ". Check the connection and try again.");
        });
    },

    started: function () {
      // Without storage the page still works; it only cannot be kept.
      if (offline) keepOffline(offline).catch(function () {});
      offline = null;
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
