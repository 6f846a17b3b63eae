// @ts-check
// Defines <cfg-tutor>. Its text is the grammar, and its attributes are the keys of a link.
(() => {
  const script = /** @type {HTMLScriptElement} */ (document.currentScript);
  const tutor = new URL("index.html", script.src);
  const FIRST_HEIGHT = 480;
  const GREATEST_HEIGHT = 5000;
  const NOT_KEYS = /^(id|class|style|title|mode|autosize|data-.*|aria-.*)$/;
  const SWITCHES = /^(lock|ask|fold|skip-cnf|any-form)$/;

  /**
   * Takes off the indentation of the surrounding HTML.
   * @param {string} text
   * @returns {string}
   */
  function dedented(text) {
    const lines = text.split("\n").filter((line) => line.trim());
    const indent = Math.min(...lines.map((line) => line.length - line.trimStart().length));
    return lines.map((line) => line.slice(indent)).join("\n");
  }

  class CfgTutor extends HTMLElement {
    #root = this.attachShadow({ mode: "open" });
    /** @type {HTMLIFrameElement | null} */
    #frame = null;
    #isNear = false;
    #sight = new IntersectionObserver((entries) => this.#onSight(entries), { rootMargin: "200px" });
    #changes = new MutationObserver(() => this.#show());
    /** @type {(event: MessageEvent) => void} */
    #listener = (event) => this.#onMessage(event);

    connectedCallback() {
      const style = new CSSStyleSheet();
      style.replaceSync(
        `:host { display: block; min-height: ${FIRST_HEIGHT / 2}px }
         iframe { display: block; box-sizing: content-box; width: calc(100% - 2px); border: 1px solid #8888; border-radius: 8px }`,
      );
      this.#root.adoptedStyleSheets = [style];
      window.addEventListener("message", this.#listener);
      this.#sight.observe(this);
      this.#changes.observe(this, { attributes: true, childList: true, characterData: true, subtree: true });
    }

    disconnectedCallback() {
      window.removeEventListener("message", this.#listener);
      this.#sight.disconnect();
      this.#changes.disconnect();
    }

    /** @param {IntersectionObserverEntry[]} entries */
    #onSight(entries) {
      this.#isNear ||= entries.some((entry) => entry.isIntersecting);
      this.#show();
    }

    /** @returns {string} */
    #address() {
      const grammar = dedented(this.textContent ?? "");
      const keys = [...this.attributes]
        .filter(({ name }) => !NOT_KEYS.test(name))
        .map(({ name, value }) => [name, value === "" && SWITCHES.test(name) ? "1" : value]);
      const pairs = [["mode", "embed"], ["autosize", "1"], ...keys, ...(grammar ? [["grammar", grammar]] : [])];
      return `${tutor}#${pairs.map((pair) => pair.map(encodeURIComponent).join("=")).join("&")}`;
    }

    #show() {
      const address = this.#address();
      if (!this.#isNear || this.#frame?.getAttribute("src") === address) return;
      // A new frame each time: changing a frame's address would add to the host's history.
      const frame = document.createElement("iframe");
      Object.assign(frame, { src: address, title: this.title || "CFG Tutor", allow: "clipboard-write" });
      frame.height = this.#frame?.height ?? String(FIRST_HEIGHT);
      this.#root.replaceChildren(frame);
      this.#frame = frame;
    }

    /** @param {MessageEvent} event */
    #onMessage(event) {
      // A frame has no origin when the host is a file, or is itself in a sandbox.
      const isOurs = event.source === this.#frame?.contentWindow && [tutor.origin, "null"].includes(event.origin);
      if (!this.#frame || !isOurs || event.data?.source !== "cfg-tutor") return;
      const { type, ...detail } = event.data;
      delete detail.source;
      if (type === "size" && Number.isFinite(detail.height)) {
        this.#frame.height = String(Math.min(detail.height, GREATEST_HEIGHT));
      } else if (type === "step" || type === "finished") {
        this.dispatchEvent(new CustomEvent(`cfg-tutor:${type}`, { detail, bubbles: true }));
      }
    }
  }

  if (!customElements.get("cfg-tutor")) customElements.define("cfg-tutor", CfgTutor);
})();
