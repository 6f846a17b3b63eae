// @ts-check
// Runs before the tutor, for the cases in which it cannot start.
(() => {
  /** @param {string} message */
  function explain(message) {
    const notice = document.querySelector(".loading");
    notice?.setAttribute("role", "alert");
    notice?.replaceChildren(message);
  }

  const isSingleFile = document.documentElement.hasAttribute("data-single-file");
  if (typeof WebAssembly !== "object") {
    explain(
      "CFG Tutor needs WebAssembly, which this browser lacks or has turned off. " +
        "Use a current Firefox, Chrome, Edge or Safari, or allow WebAssembly for this page.",
    );
  } else if (!isSingleFile && (location.protocol === "file:" || self.origin === "null")) {
    // Modules cannot be fetched without an origin, but the single file needs none.
    location.replace(`cfg-tutor.html${location.hash}`);
  } else {
    const fail = () => explain("CFG Tutor could not be loaded. Check the connection, and reload the page.");
    window.addEventListener("unhandledrejection", fail);
    window.addEventListener("error", fail, true);
  }
})();
