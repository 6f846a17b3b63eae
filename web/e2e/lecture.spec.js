import { expect, test } from "./support/tutor.js";

const FENCE = "```";
const LECTURE = String.raw`---
feedback: full
---
# Normal forms

We write $S \xRightarrow{*} w \quad \text{for <b>all</b> } A_{i_1}$ and $\mine{x}$.

$$L = \{ a^n \mid n \ge \frac{k}{2} \}$$

## Removing ε-rules

${FENCE}cfg
S -> aAb
A -> a | ε
${FENCE}

## Your turn

${FENCE}cfg task=convert
S -> ASA | aB | BAB
A -> B | S | cAc
B -> b | ε | dd
${FENCE}
`;

const heading = (page) => page.getByRole("heading", { level: 1 });

test.use({ viewport: { width: 1024, height: 768 } });

test("formulas are MathML, and what is typed in them stays text", async ({ tutor, page }) => {
  await tutor.open({ sheet: LECTURE, mode: "present" });
  await expect(page.locator("math mover")).toHaveText("⇒∗");
  await expect(page.locator("math msub > msub")).toHaveText("i1");
  await expect(page.locator("math mtext")).toHaveText("for <b>all</b>");
  await expect(page.getByRole("main")).toContainText("$\\mine{x}$");
  const [fraction, slide] = await Promise.all(["mfrac", "main"].map((name) => page.locator(name).boundingBox()));
  expect(fraction.height).toBeGreaterThan(45);
  expect(fraction.x).toBeGreaterThan(slide.width / 2);
});

test("a heading titles its example, and a reload keeps the example's step", async ({ tutor, page }) => {
  await tutor.open({ sheet: LECTURE, mode: "present" });
  await page.keyboard.press("PageDown");
  await expect(heading(page)).toHaveText("Removing ε-rules");
  await expect(page.getByText("Slide 2 of 3")).toBeVisible();
  await tutor.next.click();
  await tutor.next.click();
  await expect(page).toHaveURL(/&step=2&example-step=2&/);
  await page.reload();
  await expect(page.getByText(/^Step 2 of/)).toBeVisible();
  await expect(heading(page)).toHaveText("Removing ε-rules Find the nullable variables");
});

test("a link to a heading's own slide leads to its example", async ({ tutor, page }) => {
  await tutor.open({ sheet: LECTURE, mode: "present", step: 1 });
  await expect(page.getByText(/^Step 0 of/)).toBeVisible();
  await tutor.open({ sheet: LECTURE, mode: "present", step: 3 });
  await expect(heading(page)).toHaveText("Your turn");
});

test("an example on a slide can be changed, and Escape undoes that first", async ({ tutor, page }) => {
  await tutor.open({ sheet: LECTURE, mode: "present", step: 2, "example-step": 1 });
  await tutor.button("What if?").click();
  await tutor.editor.fill("S -> aAb | ε\nA -> a | ε");
  await expect(tutor.status).toContainText("The nullable set gains S.");
  await page.keyboard.press("PageUp");
  await page.keyboard.press("Escape");
  await expect(tutor.status).toContainText("Basis: A");
  await expect(page.getByText("Slide 2 of 3")).toBeVisible();
});

test("the overview leads to a slide, whose answer is mathematics and in view", async ({ tutor, page }) => {
  await tutor.open({ sheet: LECTURE, mode: "present" });
  await page.keyboard.press("o");
  await expect(page.getByRole("dialog").getByRole("listitem")).toHaveCount(3);
  await tutor.button(/Your turn/).click();
  await expect(page.getByText("Show the answer")).toBeVisible();
  await page.keyboard.press("PageDown");
  const rule = page.locator(".answer .formula").first();
  await expect(rule).toBeInViewport({ ratio: 1 });
  await expect
    .poll(() => rule.evaluate((formula) => parseFloat(getComputedStyle(formula).fontSize)))
    .toBeGreaterThanOrEqual(22);
});

test("a change that was tried on a slide can be brought back after another slide", async ({ tutor, page }) => {
  await tutor.open({ sheet: LECTURE, mode: "present", step: 2, "example-step": "last" });
  await tutor.button("What if?").click();
  await tutor.editor.fill("S -> c");
  await tutor.button("Next slide").click();
  await tutor.button("Previous slide").click();
  await tutor.button("What if?").click();
  await tutor.button("Bring back my last change").click();
  await expect(tutor.editor).toHaveValue("S -> c");
  await expect(page.getByText("Slide 2 of 3")).toBeVisible();
});

test("the clicker steps on after a word has been typed", async ({ tutor, page }) => {
  await tutor.open({ example: "palindromes", view: "words", tool: "cyk", mode: "present" });
  await page.getByRole("textbox", { name: "Word" }).fill("abba");
  await tutor.drawn();
  await page.keyboard.press("PageDown");
  await expect(page.getByText(/^Step 1 of/)).toBeVisible();
});
