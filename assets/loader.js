// Starts the page, fetches its second stage, and shows progress and failures. It is written in old syntax, so that a
// browser too old for the rest can still say so.
(function () {
  "use strict";

  /** @typedef {{ label: string, run: () => void }} Action */

  /** Some views have no plot, so the second stage starts after this many milliseconds at the latest. */
  var PLOT_WAIT = 1000;
  /** The single file holds its files as addresses that start like this. */
  var EMBEDDED = "data:application/gzip;base64,";

  /** @param {string} text @param {Action} [action] */
  function banner(text, action) {
    var box = document.createElement("div");
    box.className = "notice";
    box.setAttribute("role", "alert");
    box.appendChild(document.createElement("p")).textContent = text;
    var button = box.appendChild(document.createElement("button"));
    button.textContent = (action || reload).label;
    button.onclick = (action || reload).run;
    return document.body.insertBefore(box, document.body.firstChild);
  }

  var reload = {
    label: "Reload",
    run: function () {
      location.reload();
    },
  };
  var hasBegun = false;
  var hasFailed = false;

  /** This script runs before the body exists. @param {() => void} run */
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
    banner(text, action);
  }

  /** @param {string} feature */
  function lacks(feature) {
    fail(
      "Transprop needs " +
        feature +
        ", which this browser lacks or has switched off. Any current Firefox, Chrome, Edge or Safari has it."
    );
  }

  function hasWasm() {
    // The smallest module that uses SIMD, as ours does.
    var probe = [
      0, 97, 115, 109, 1, 0, 0, 0, 1, 5, 1, 96, 0, 1, 123, 3, 2, 1, 0, 10, 10, 1, 8, 0, 65, 0, 253, 15, 253, 98, 11,
    ];
    return typeof WebAssembly === "object" && WebAssembly.validate(new Uint8Array(probe));
  }

  /** An error that means a download has failed. @param {string} message @param {number} [status] */
  function notFetched(message, status) {
    return Object.assign(new Error(message), { name: "DownloadError", status: status });
  }

  /** The browser reports a lost connection as a TypeError. @param {Error} error @returns {never} */
  function asDownload(error) {
    throw error.name === "TypeError" ? notFetched(error.message) : error;
  }

  /** The cause of a failure to load, and what to do about it. @param {Error} error */
  function explain(error) {
    var cause = error.message.replace(/\.$/, "") + ".";
    if (error.name !== "DownloadError") return cause;
    if (location.protocol === "file:") {
      return "a browser does not let this page read the files beside it. Open transprop.html, which needs no server.";
    }
    // A sandboxed frame has no origin, so it may fetch only from hosts that allow every origin.
    if (window.origin === "null") {
      return "it is in a sandboxed frame, which may not fetch its files. The frame needs allow-same-origin, or the address of transprop.html.";
    }
    return cause + " Check the connection and try again.";
  }

  /** Copies of the responses, by address, which offline.js stores so that no file is downloaded twice.
   * @type {Record<string, Response>} */
  var downloaded = {};

  /** @param {BlobPart} gzipped */
  function gunzip(gzipped) {
    return new Blob([gzipped]).stream().pipeThrough(new DecompressionStream("gzip"));
  }

  /** Decodes the address here, because a security policy may forbid fetching it. @param {string} url */
  function openEmbedded(url) {
    var text = atob(url.slice(EMBEDDED.length));
    var bytes = new Uint8Array(text.length);
    for (var k = 0; k < text.length; k++) bytes[k] = text.charCodeAt(k);
    return gunzip(bytes);
  }

  /** @param {string} url @param {RequestCache} cache @returns {Promise<ReadableStream>} */
  function download(url, cache) {
    if (url.startsWith(EMBEDDED)) return Promise.resolve(url).then(openEmbedded);
    return fetch(url, { cache: cache }).then(function (response) {
      if (!response.ok || !response.body) throw notFetched("the server answered " + response.status, response.status);
      if (/^text\/html/.test(response.headers.get("Content-Type") || "")) {
        throw notFetched("the server sent a page in place of a file");
      }
      downloaded[url] = response.clone();
      return response.body;
    });
  }

  /** Moves the progress bar as the page's module arrives. @param {ReadableStream<Uint8Array>} body */
  function withProgress(body) {
    var received = 0;
    var counter = new TransformStream({
      transform: function (part, output) {
        output.enqueue(part);
        received += part.length;
        var bar = document.querySelector("progress#loading");
        var release = document.querySelector('meta[name="transprop-release"]');
        if (bar instanceof HTMLProgressElement && release) {
          bar.value = received / Number(release.getAttribute("data-bytes"));
        }
      },
    });
    return body.pipeThrough(counter);
  }

  /** Compiles a module as it arrives. Streaming needs this type, which not every host sends.
   * @param {ReadableStream} body */
  function compile(body) {
    return WebAssembly.compileStreaming(new Response(body, { headers: { "Content-Type": "application/wasm" } }));
  }

  /** The packed catalogue. The file is gzipped, but if the host has declared that in a Content-Encoding header, the
   * browser has already unpacked it. @param {ReadableStream} body */
  function readCatalogue(body) {
    return new Response(body).arrayBuffer().then(function (buffer) {
      var bytes = new Uint8Array(buffer);
      var isGzipped = bytes[0] === 0x1f && bytes[1] === 0x8b;
      return isGzipped ? new Response(gunzip(buffer)).arrayBuffer().catch(damagedCatalogue) : buffer;
    });
  }

  /** @returns {never} */
  function damagedCatalogue() {
    throw notFetched("the list of fluids arrived damaged");
  }

  /** Gives the page its catalogue: see src/ui/second_stage.rs. @type {(packed: Uint8Array) => boolean} */
  var completePage;
  /** @type {"waiting" | "begun" | HTMLElement} After a failure, this is the banner that reports it. */
  var secondStage = "waiting";

  function loadSecondStage() {
    /** @type {RequestCache} */
    var cache = "default";
    if (secondStage instanceof HTMLElement) {
      secondStage.remove();
      // The browser's cache may hold a damaged copy.
      cache = "reload";
    }
    secondStage = "begun";
    /** @type {{ catalogue: string, reader: string, worker?: string }} */
    var files = JSON.parse(/** @type {HTMLElement} */ (document.getElementById("second-stage")).textContent);
    var reader = download(files.reader, cache)
      .then(compile)
      .then(function (module) {
        return window.transpropReader.load(module, files.worker);
      });
    Promise.all([download(files.catalogue, cache).then(readCatalogue), reader])
      .catch(asDownload)
      .then(function (parts) {
        if (!completePage(new Uint8Array(parts[0]))) damagedCatalogue();
        if (window.transpropOffline) window.transpropOffline.keep(downloaded);
        downloaded = {};
      })
      .catch(secondStageFailed);
  }

  /** @param {Error & { status?: number }} error */
  function secondStageFailed(error) {
    if (error instanceof WebAssembly.RuntimeError) return window.transpropLoader.failed(error.message);
    var text = "The calculator works, but the rest of Transprop could not be loaded: " + explain(error);
    secondStage = banner(text, { label: "Try again", run: loadSecondStage });
    // A new release may have replaced this page's files.
    if (error.status === 404) {
      var button = secondStage.appendChild(document.createElement("button"));
      button.textContent = reload.label;
      button.onclick = reload.run;
    }
    if (window.transpropOffline) window.transpropOffline.renew();
  }

  window.addEventListener("online", function () {
    if (secondStage instanceof HTMLElement) loadSecondStage();
  });

  // `load` is never called if the browser is too old to run module scripts, or if the file was cut off.
  window.addEventListener("load", function () {
    setTimeout(function () {
      if (hasBegun) return;
      if (!hasWasm()) lacks("WebAssembly");
      else fail("Transprop could not be loaded, because this page is incomplete. Download it again.");
    }, PLOT_WAIT);
  });

  window.transpropLoader = {
    banner: banner,

    load: function (importGlue, wasm) {
      hasBegun = true;
      if (!hasWasm()) return lacks("WebAssembly");
      if (typeof DecompressionStream !== "function") return lacks("DecompressionStream");
      var parsed = new Promise(function (resolve) {
        whenParsed(resolve.bind(null, null));
      });
      Promise.all([importGlue(), download(wasm, "default").then(withProgress).then(compile), parsed])
        .catch(asDownload)
        .then(function (parts) {
          return parts[0].default({ module_or_path: parts[1] });
        })
        .catch(function (error) {
          fail("Transprop could not be loaded: " + explain(error));
          if (window.transpropOffline) window.transpropOffline.renew();
        });
    },

    started: function (complete) {
      completePage = complete;
      setTimeout(window.transpropLoader.fetchSecondStage, PLOT_WAIT);
      window.addEventListener("error", function (event) {
        if (event.error instanceof WebAssembly.RuntimeError) window.transpropLoader.failed(event.message);
      });
    },

    fetchSecondStage: function () {
      if (secondStage !== "waiting") return;
      secondStage = "begun";
      // The timer lets the browser show the plot first.
      setTimeout(loadSecondStage);
    },

    failed: function (detail) {
      var app = document.getElementById("app");
      if (app) app.setAttribute("data-stale", "");
      fail("Transprop met an internal error and has stopped. Your saved fluids are safe. (" + detail + ")", {
        label: "Start afresh",
        run: function () {
          // A link to the empty scenario, since the current link or the saved scenario may have caused the failure.
          location.hash = "#/calculate?v=1&s=eJyrrgUAAXUA-Q";
          location.reload();
        },
      });
    },
  };
})();
