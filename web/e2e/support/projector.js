/**
 * Goes through a presented conversion with the clicker alone, and describes every screen on the way.
 * A step that has pages gives one screen for each.
 */
export function clickThrough(page) {
  return page.evaluate(async () => {
    const all = (selector) => [...document.querySelectorAll(selector)];
    const isDrawn = (element) => element.getClientRects().length > 0;
    const stage = document.querySelector(".stage");
    const sentence = document.querySelector(".sentence");

    /** The tallest band of the stage and the sentence in which nothing is written or drawn, as a share of the window. */
    function emptiness() {
      const top = stage.getBoundingClientRect().top;
      const bottom = sentence.getBoundingClientRect().bottom;
      const boxes = all(".stage svg").map((figure) => figure.getBoundingClientRect());
      const texts = document.createTreeWalker(document.querySelector(".main"), NodeFilter.SHOW_TEXT);
      for (const range = document.createRange(); texts.nextNode();) {
        range.selectNode(texts.currentNode);
        boxes.push(range.getBoundingClientRect());
      }
      const shown = boxes.filter((box) => box.height > 0 && box.bottom > top && box.top < bottom);
      let [reached, tallest] = [top, 0];
      for (const box of shown.sort((one, other) => one.top - other.top)) {
        tallest = Math.max(tallest, box.top - reached);
        reached = Math.max(reached, box.bottom);
      }
      return Math.max(tallest, bottom - reached) / innerHeight;
    }

    const screens = [];
    for (;;) {
      const grammars = all(".grammar").filter(isDrawn);
      const screen = {
        step: Number(document.querySelector(".transport .counter").textContent.split(" ")[1].replaceAll(",", "")),
        phase: all(".stop").findIndex((stop) => stop.ariaCurrent),
        size: Math.min(...grammars.map((grammar) => parseFloat(getComputedStyle(grammar).fontSize))),
        fit: `${stage.dataset.fit} ${stage.dataset.columns}`,
        hidesRules: grammars.some((grammar) => [...grammar.querySelectorAll(".rule")].some((rule) => !isDrawn(rule))),
        hasMore: all(".stage .grammar .later").some(isDrawn),
        below: stage.scrollHeight - stage.clientHeight - stage.scrollTop,
        isCut: stage.scrollWidth > stage.clientWidth + 1 || sentence.scrollHeight > sentence.clientHeight + 1,
        emptiness: emptiness(),
      };
      screens.push(screen);
      const press = new KeyboardEvent("keydown", { key: "PageDown", bubbles: true, cancelable: true });
      if (document.body.dispatchEvent(press)) return screens;
      // A slow machine fits the step a moment after drawing it.
      await new Promise((idle) => requestIdleCallback(idle, { timeout: 1000 }));
    }
  });
}

/** A grammar such as a course sets, in which every variable is used and derives a word. */
export function seededGrammar(seed, count) {
  let state = seed;
  const below = (limit) => (state = (state * 48271) % 2147483647) % limit;
  const variables = [..."SABCDEFG"].slice(0, count);
  const terminal = () => "abc"[below(3)];
  const symbol = () => (below(2) ? terminal() : variables[below(count)]);
  const row = (head, index) => {
    const onward = (variables[index + 1] ?? "") + Array.from({ length: below(3) }, symbol).join("");
    const bodies = [onward || terminal(), symbol() + symbol(), below(3) ? terminal() : "ε"];
    return `${head} -> ${bodies.join(" | ")}`;
  };
  return variables.map(row).join("; ");
}
