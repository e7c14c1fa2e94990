// Inline, and in the oldest JavaScript, so that it runs where the app's script cannot. It says what stands
// in the way (builder/prerender.py writes the words), and app.js loads nothing while something does.
/* oxlint-disable no-var, no-unused-vars */
var page = document.documentElement;
var STALL_MS = 15000;
var IN_APP = /FBAN|FBAV|FB_IAB|Instagram|MicroMessenger|musical_ly|BytedanceWebview|Snapchat|\bLine\//;
var STAYS_IN_APP = "qitaa.v1.in-app";
/** A module with one `try` in it: Pyodide needs WebAssembly's exceptions. */
var WASM_WITH_TRY = [0, 97, 115, 109, 1, 0, 0, 0, 1, 4, 1, 96, 0, 0, 3, 2, 1, 0, 10, 8, 1, 6, 0, 6, 64, 25, 11, 11];

function isNewEnough() {
  try {
    return (
      WebAssembly.validate(new Uint8Array(WASM_WITH_TRY)) &&
      Boolean(window.DecompressionStream && window.HTMLDialogElement && window.MathMLElement) &&
      CSS.supports("selector(:has(a))")
    );
  } catch (_) {
    return false;
  }
}

function hasChosenToStay() {
  try {
    return Boolean(localStorage.getItem(STAYS_IN_APP));
  } catch (_) {
    return false;
  }
}

/** @param {string} trouble */
function tell(trouble) {
  if (page.hasAttribute("data-started") || page.hasAttribute("data-trouble")) return;
  page.setAttribute("data-trouble", trouble);
}

function stayInApp() {
  page.removeAttribute("data-trouble");
  dispatchEvent(new Event("stay-in-app"));
  try {
    localStorage.setItem(STAYS_IN_APP, "yes");
  } catch (_) {
    // It will be asked again.
  }
}

/** A script that has stalled is asked for once more, under another address. */
function fetchScriptAgain() {
  var stalled = document.querySelector("script[src]");
  if (!stalled || page.hasAttribute("data-started") || page.hasAttribute("data-trouble")) return;
  var script = document.createElement("script");
  script.type = "module";
  script.src = stalled.getAttribute("src") + "?again";
  document.head.appendChild(script);
  setTimeout(tell, STALL_MS, "load");
}

if (IN_APP.test(navigator.userAgent)) page.setAttribute("data-in-app", "yes");

if (!isNewEnough()) tell("old");
else if (location.protocol === "file:" && !document.querySelector("[data-one-file]")) tell("disk");
else if (page.hasAttribute("data-in-app") && !hasChosenToStay()) tell("in-app");

addEventListener("error", tell.bind(null, "load"), true);
// The app's script runs before this event, if it runs at all.
addEventListener("load", tell.bind(null, "load"));
setTimeout(fetchScriptAgain, STALL_MS);

// Not DOMContentLoaded, which waits for the app's script.
document.addEventListener("readystatechange", function () {
  var link = document.querySelector("#from-disk a");
  if (link) link.setAttribute("href", "qitaa.html" + location.hash);
  var address = document.querySelector("#in-app input");
  if (address) address.setAttribute("value", location.href);
});

addEventListener("click", function (event) {
  var id = event.target instanceof Element && event.target.id;
  if (id === "reload") location.reload();
  if (id === "stay") stayInApp();
  if (id === "own-address") /** @type {HTMLInputElement} */ (event.target).select();
});
