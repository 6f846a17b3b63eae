import { EIGHT_VARIABLES, expect, test } from "./support/tutor.js";

test.use({ viewport: { width: 1366, height: 768 } });

const sets = (tutor) => tutor.region("Rounds").locator(".set");
const cues = (tutor) => tutor.before.locator(".cue").filter({ hasText: /./ });

test("each round's whole set stands under the last, down to two equal rows", async ({ tutor }) => {
  await tutor.open({ example: "growing-sets", step: 2 });
  await expect(sets(tutor)).toHaveText(["{ C }", "{ C, B }", "?"]);
  await expect(tutor.region("Rounds").locator(".proof")).toHaveText(["C by C → ε", "B by B → C"]);
  await tutor.open({ example: "growing-sets", step: 4 });
  await expect(sets(tutor)).toHaveText(["{ C }", "{ C, B }", "{ C, B, A }", "{ C, B, A }"]);
});

test("a body says what it waits for, fires beside its tree, and in the end is blocked", async ({ tutor }) => {
  await tutor.open({ grammar: "S -> AB | aS; A -> C; B -> BC; C -> ε", phases: "epsilon", step: 1 });
  await expect(cues(tutor)).toHaveText([
    "waits for A, B",
    "has a terminal",
    "all in the set",
    "waits for B",
    "is empty",
  ]);
  await tutor.next.click();
  await expect(tutor.before.locator(".fired .rule")).toHaveText("C");
  await expect(tutor.region("Why the newest member").locator("svg text")).toHaveText(["A", "C", "ε"]);
  await tutor.next.click();
  await expect(cues(tutor)).toHaveText(["blocked by B", "has a terminal", "blocked by B"]);
});

test("a question shows no cue, and no round that would answer it", async ({ tutor }) => {
  await tutor.open({ example: "growing-sets", step: 1, ask: 1 });
  await tutor.next.click();
  await expect(sets(tutor)).toHaveText(["{ C }", "?"]);
  await expect(cues(tutor)).toHaveCount(0);
});

test("the unit pairs fill a matrix, and then each brings its rules", async ({ tutor }) => {
  await tutor.open({ example: "growing-sets", step: 13 });
  const matrix = tutor.region("Unit pairs: (row, column)");
  await expect(matrix.locator("td.member")).toHaveCount(7);
  await expect(matrix.getByRole("row", { name: /^A / }).locator(".used, .joined")).toHaveCount(2);
  await expect(matrix).toBeInViewport({ ratio: 1 });
  await expect(cues(tutor)).toHaveText(["gives (A, C)"]);
  await expect(tutor.before.locator("mark")).toHaveCount(0);
  await tutor.next.click();
  await expect(tutor.region("Inherited rules").getByRole("row").nth(1)).toHaveText("(A, B)A → b");
});

test("only the inherited bodies are marked", async ({ tutor }) => {
  await tutor.open({ example: "worksheet-1", step: 27 });
  await expect(tutor.before.locator("mark")).toHaveText(["1", "0"]);
});

test("the reachable graph is lit from the start outwards", async ({ tutor }) => {
  await tutor.open({ example: "first-steps", step: 17 });
  const lit = tutor.region("How each symbol is reached").locator(".node:is(.member, .joined)");
  await expect(lit).toHaveCount(1);
  await tutor.next.click();
  await expect(lit).toHaveCount(2);
  await expect(tutor.region("How each symbol is reached").locator(".edge.active")).toHaveCount(1);
});

test("an expanded body shows each subset with its fate", async ({ tutor }) => {
  await tutor.open({ example: "worksheet-1", step: 5 });
  const ways = tutor.region("Each way to vanish");
  await expect(ways.getByRole("listitem")).toHaveText([/stays/, /D is added/, /B is added/, /ε is left out/]);
  await expect(ways.locator("del")).toHaveText(["B", "D", "B", "D"]);
});

test("a word proves each generating variable", async ({ tutor }) => {
  await tutor.open({ example: "growing-sets", step: 19 });
  await expect(tutor.region("Why the newest member").getByRole("img", { name: "A derives b" })).toBeVisible();
});

test("like steps, and a phase that changes nothing, pass in one press", async ({ tutor, page }) => {
  await tutor.open({ example: "worksheet-1", step: 13 });
  await tutor.button(/Do the next \d+ at once/).click();
  await tutor.next.click();
  await expect(tutor.status).toContainText("saturated");
  await tutor.open({ grammar: "S -> aS | b", phases: "generating,terminals", step: 1 });
  await tutor.button(/changes no rule/).click();
  await expect(page.getByRole("heading", { level: 1 })).toHaveText("Isolate terminals");
});

test("a phase taken at once shows and says all that it did", async ({ tutor, page }) => {
  await tutor.open({ example: "first-steps" });
  await page.getByRole("combobox", { name: "Step by" }).selectOption("phase");
  await tutor.next.click();
  await expect(tutor.status).toHaveText(
    "Only A is nullable. This phase adds S → a b and A → a b. It removes A → ε, which leaves 8 rules.",
  );
  await expect(tutor.after.locator(".added")).toHaveText(["ab", "ab"]);
});

for (const [reducedMotion, motions] of [
  ["no-preference", 1],
  ["reduce", 0],
]) {
  test(`a new rule glides in ${motions} times where motion is set to ${reducedMotion}`, async ({ tutor, page }) => {
    await page.emulateMedia({ reducedMotion });
    await tutor.open({ example: "first-steps", step: 2 });
    await page.evaluate(() => {
      const animate = Element.prototype.animate;
      window.motions = 0;
      Element.prototype.animate = function (...all) {
        window.motions++;
        return animate.apply(this, all);
      };
    });
    await tutor.next.click();
    await expect(tutor.after.locator(".added")).toHaveText("ab");
    await tutor.drawn();
    await expect.poll(() => page.evaluate(() => window.motions)).toBe(motions);
  });
}

test("on a phone the set, the change and the sentence are in view together", async ({ tutor, page }) => {
  await page.setViewportSize({ width: 390, height: 844 });
  await page.emulateMedia({ reducedMotion: "reduce" });
  for (const keys of [
    { example: "worksheet-1", step: 26 },
    { example: "worksheet-1", step: 4 },
    { grammar: EIGHT_VARIABLES, step: 65 },
  ]) {
    await tutor.open(keys);
    await tutor.next.click();
    const bar = await page.locator(".stepper").boundingBox();
    expect(bar.height).toBeLessThan(844 / 4);
    for (const part of [page.locator(".strip"), tutor.after.locator(".added, .removed").first()]) {
      await expect.poll(() => part.boundingBox().then(({ y, height }) => y >= 0 && y + height <= bar.y)).toBe(true);
    }
  }
});

for (const [width, height] of [
  [844, 390],
  [375, 553],
]) {
  test(`at ${width}×${height} each new rule, and then the result, is in view`, async ({ tutor, page }) => {
    await page.setViewportSize({ width, height });
    await page.emulateMedia({ reducedMotion: "reduce" });
    const isUncovered = (rule) => {
      const { x, y, width, height } = rule.getBoundingClientRect();
      return rule.contains(document.elementFromPoint(x + width / 2, y + height / 2));
    };
    for (const step of [4, 14, 29, 35]) {
      await tutor.open({ example: "growing-sets", step });
      await tutor.next.click();
      const rule = tutor.after.locator(step === 35 ? ".rule" : ".added").first();
      await expect.poll(() => rule.evaluate(isUncovered)).toBe(true);
    }
  });
}
