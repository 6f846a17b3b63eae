import { expect, nullableBody, test } from "./support/tutor.js";

const WORKSHEET = "S -> 0 S | B D | E 0\nB -> C | ε | 1\nD -> 0 | A 0 | S | ε\nE -> B E | S E\nC -> 0\nF -> C";
const members = async (region) => [...new Set(await region.locator("mark").allTextContents())].sort();

test("the worksheet is typed, and stepped to the end and back", async ({ tutor, page }) => {
  await tutor.open();
  await tutor.editor.clear();
  await tutor.editor.pressSequentially(WORKSHEET);
  await tutor.next.click();
  await expect(tutor.status).toContainText("Basis: B and D");
  await expect.poll(() => members(tutor.before)).toEqual(["B", "D"]);
  await tutor.next.click();
  await expect(tutor.before.locator(".in-use")).toHaveText("BD");
  await expect.poll(() => members(tutor.before)).toEqual(["B", "D", "S"]);
  await expect(tutor.before.locator("mark.joined")).toHaveText(["S", "S", "S", "S"]);
  await tutor.next.click();
  await expect(tutor.region("Rounds")).toContainText("saturated");
  await tutor.next.click();
  await tutor.next.click();
  await expect(tutor.after.locator(".added")).toHaveText(["B", "D"]);

  const sentences = [];
  while (await tutor.next.isEnabled()) {
    sentences.push(await tutor.status.textContent());
    await page.keyboard.press("ArrowRight");
    await expect(page.locator(".counter")).toContainText(`Step ${5 + sentences.length} `);
  }
  await tutor.drawn();
  await expect
    .poll(() => tutor.rows(tutor.after))
    .toEqual(["S′→T0S|0|BD|1|ε", "S→T0S|0|BD|1", "B→0|1", "D→0|T0S|BD|1", "T0→0"]);
  await expect(page.getByRole("img", { name: "Holds:" })).toHaveCount(6);
  for (const sentence of sentences.reverse()) {
    await page.keyboard.press("ArrowLeft");
    await expect(tutor.status).toHaveText(sentence);
  }
  await page.keyboard.press("Home");
  await expect(tutor.editor).toHaveValue(WORKSHEET);
});

test("rows line up, and the controls stay where they are", async ({ tutor, page }) => {
  await tutor.open({ example: "expressions", step: 6 });
  const place = await tutor.next.boundingBox();
  await page.keyboard.press("ArrowRight");
  const tops = (region) =>
    region.locator(".row").evaluateAll((rows) => rows.map((row) => row.getBoundingClientRect().top));
  await expect(tutor.after.locator(".removed")).toHaveText("T");
  await expect.poll(async () => String(await tops(tutor.before)) === String(await tops(tutor.after))).toBe(true);
  await expect.poll(() => tutor.next.boundingBox()).toEqual(place);
  await expect(tutor.region("Graph of unit rules").locator("svg .edge.active")).toHaveCount(1);
  await expect(tutor.region("Inherited rules").locator(".current")).toHaveCount(2);
});

test("a dropped duplicate is shown", async ({ tutor }) => {
  await tutor.open({ grammar: "S -> aA | a\nA -> ε", step: 3 });
  await expect(tutor.after.locator(".duplicate")).toHaveText("a");
  await expect(tutor.status).toContainText("is there already");
});

test("the rail, the phase keys, the scrubber and Play all move", async ({ tutor, page }) => {
  await tutor.open({ example: "worksheet-1" });
  await tutor.button(/Remove unit rules/).click();
  await expect(page.getByRole("heading", { level: 1 })).toHaveText("Find the unit pairs");
  await page.keyboard.press("Shift+ArrowRight");
  await expect(page.getByRole("heading", { level: 1 })).toHaveText("Find the generating symbols");
  await page.getByText("Why this keeps the language").click();
  await expect(page.getByText("ends up as terminals")).toBeVisible();
  await page.getByRole("slider", { name: "Step" }).fill("2");
  await expect(tutor.status).toContainText("Round 1");
  await tutor.button("Play").click();
  await expect(tutor.status).toContainText("saturated");
  await expect(tutor.button("Pause")).toBeVisible();
  await page.keyboard.press("End");
  await expect(tutor.button("Play")).toBeVisible();
});

test("a rule leads back to the input, and to the step that made it", async ({ tutor }) => {
  await tutor.open({ example: "palindromes", step: "last" });
  await tutor.after.getByRole("button").first().click();
  const lineage = tutor.region("Where this rule came from");
  await expect(lineage.getByRole("listitem").last()).toContainText("is in the given grammar");
  await lineage.getByRole("button", { name: /Split long bodies/ }).click();
  await expect(tutor.after.locator(".added").first()).toHaveText("TaC1");
});

test("the link holds the state without flooding the history", async ({ tutor, page }) => {
  await tutor.open();
  const entries = await page.evaluate(() => history.length);
  await tutor.editor.fill("E -> E+E | a");
  await page.getByRole("combobox", { name: "Method" }).selectOption("sipser");
  for (let step = 0; step < 3; step++) await tutor.next.click();
  const sentence = await tutor.status.textContent();
  await page.reload();
  await expect(tutor.status).toHaveText(sentence);
  await expect.poll(() => page.evaluate(() => history.length)).toBe(entries);

  await tutor.button("Examples").click();
  await expect.poll(() => page.locator(".tile").count()).toBeGreaterThanOrEqual(12);
  await tutor.button(/Palindromes/).click();
  await expect(tutor.editor).toHaveValue(/aSa/);
  await page.goBack();
  await expect(tutor.status).toHaveText(sentence);
});

test("the result is copied as text", async ({ tutor, page, context }) => {
  await context.grantPermissions(["clipboard-read", "clipboard-write"]);
  await tutor.open({ grammar: "S -> aS | b", step: "last" });
  await tutor.button("Copy").click();
  await expect(page.getByText("Copied")).toBeVisible();
  await expect.poll(() => page.evaluate(() => navigator.clipboard.readText())).toBe("S -> T_a S | b\nT_a -> a\n");
});

test("odd languages get words and no blank pane", async ({ tutor }) => {
  for (const [example, words] of [
    ["empty-language", "The language is empty"],
    ["only-the-empty-word", "The language is {ε}"],
    ["dropping-epsilon", "L − {ε}"],
  ]) {
    await tutor.open({ example, step: "last" });
    await expect(tutor.status).toContainText(words);
    await expect(tutor.after).toContainText(/no rules|ε|AB/);
  }
});

test("a result that is too large is refused, and one click gets a smaller one", async ({ tutor }) => {
  await tutor.open();
  await tutor.editor.fill(nullableBody(40));
  await expect(tutor.alert).toContainText("200,000 rules");
  await tutor.button(/^Result/).click();
  await tutor.button("Use the compact method").click();
  await expect(tutor.status).toContainText("is in Chomsky normal form");
  await tutor.button("Edit grammar").click();
  await expect(tutor.editor).toHaveValue(nullableBody(40));
});

test("a large result is drawn a page at a time, with the step's rule in view", async ({ tutor, page }) => {
  await tutor.open({ grammar: nullableBody(16), method: "hopcroft", step: "last" });
  await expect(tutor.status).toContainText("98,303 rules");
  await page.keyboard.press("ArrowLeft");
  await expect(tutor.after.locator(".added").first()).toBeInViewport();
  await expect.poll(() => page.locator("main *").count()).toBeLessThan(5000);
});

test("after a choice of method, the arrow key steps", async ({ tutor, page }) => {
  await tutor.open({ example: "palindromes" });
  const method = page.getByRole("combobox", { name: "Method" });
  await method.selectOption("hopcroft");
  await method.press("ArrowRight");
  await expect(page).toHaveURL(/method=hopcroft&step=1$/);
});

test("a rule's origin does not stay open over another step", async ({ tutor }) => {
  await tutor.open({ example: "palindromes", step: "last" });
  await tutor.after.getByRole("button").first().click();
  await expect(tutor.region("Where this rule came from")).toBeVisible();
  await tutor.previous.click();
  await expect(tutor.region("Where this rule came from")).toHaveCount(0);
});
