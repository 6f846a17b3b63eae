import jsQR from "jsqr";
import { EIGHT_VARIABLES, expect, nullableBody, test } from "./support/tutor.js";

const EXAMPLES = [
  "growing-sets",
  "first-steps",
  "gnf-1",
  "gnf-2",
  "left-recursion",
  "pda",
  "worksheet-1",
  "repeated-nullable",
  "unit-cycle",
  "useless-symbols",
  "empty-language",
  "only-the-empty-word",
  "palindromes",
  "expressions",
  "dropping-epsilon",
  "sipser-classic",
  "many-nullables",
  "reachable-too-early",
  "unit-too-early",
];

for (const [width, height] of [
  [1024, 768],
  [1920, 1080],
]) {
  test(`no step of a course's conversions scrolls, and each phase keeps one size of type, at ${width}×${height}`, async ({
    tutor,
    page,
  }) => {
    test.slow();
    await page.setViewportSize({ width, height });
    await page.emulateMedia({ reducedMotion: "reduce" });
    const overflowing = [];
    for (const keys of [...EXAMPLES.map((example) => ({ example })), { grammar: EIGHT_VARIABLES, method: "sipser" }]) {
      await tutor.open({ ...keys, mode: "present" });
      await expect(page.getByRole("navigation")).toHaveCount(0);
      const { steps, sizes } = await page.evaluate(async () => {
        const [found, sizes] = [[], []];
        const scrolls = (element) =>
          element.scrollHeight > element.clientHeight + 1 || element.scrollWidth > element.clientWidth + 1;
        const next = document.querySelector("[aria-label='Next step']");
        for (let step = 0; ; step++) {
          // A slow machine may fit the step a moment after drawing it.
          const overflows = () => [...document.querySelectorAll("html, .stage, .sentence")].some(scrolls);
          if (overflows() && (await new Promise((later) => setTimeout(later, 300)).then(overflows))) found.push(step);
          const phase = [...document.querySelectorAll(".stop")].findIndex((stop) => stop.ariaCurrent);
          for (const grammar of document.querySelectorAll(".grammar"))
            (sizes[phase] ??= new Set()).add(parseFloat(getComputedStyle(grammar).fontSize));
          if (next.ariaDisabled) return { steps: found, sizes: sizes.filter(Boolean).map((used) => [...used]) };
          next.click();
          await new Promise((drawn) => setTimeout(drawn));
        }
      });
      overflowing.push(...steps.map((step) => `${keys.example} ${step}`));
      expect(sizes.length).toBeGreaterThan(1);
      expect(sizes.filter((used) => used.length > 1)).toEqual([]);
      expect(Math.min(...sizes.flat())).toBeGreaterThanOrEqual(22);
    }
    expect(overflowing).toEqual([]);
  });
}

test("the grammar grows with the projector, and a long one keeps its rule in view", async ({ tutor, page }) => {
  await page.setViewportSize({ width: 1920, height: 1080 });
  await tutor.open({ example: "palindromes", mode: "present", step: 3 });
  await expect
    .poll(() =>
      tutor.before
        .locator(".rule")
        .first()
        .evaluate((rule) => rule.getBoundingClientRect().height),
    )
    .toBeGreaterThan(60);
  await tutor.open({ grammar: nullableBody(24), method: "compact", mode: "present", step: "last" });
  await page.keyboard.press("Shift+ArrowLeft");
  await page.keyboard.press("PageDown");
  await expect(tutor.before.locator(".in-use")).toBeInViewport();
});

test("clickers step, by fact, by round or by phase", async ({ tutor, page }) => {
  await tutor.open({ example: "expressions" });
  await tutor.button("Present").click();
  for (const key of ["Space", "PageDown", "PageDown", "PageUp"]) await page.keyboard.press(key);
  await expect(tutor.status).toContainText("Basis");
  const choose = async (pace) => {
    await page.getByRole("combobox", { name: "Step by" }).selectOption(pace);
    await page.keyboard.press("PageDown");
  };
  await choose("round");
  await expect(tutor.status).toHaveText("Round 1 adds (E, T) by E → T and (T, F) by T → F.");
  await choose("phase");
  await expect(tutor.status).toContainText("removes E → T and T → F");
  await tutor.button("Full screen").click();
  await expect.poll(() => page.evaluate(() => Boolean(document.fullscreenElement))).toBe(true);
});

test("an answer stays hidden until the next press", async ({ tutor, page }) => {
  await tutor.open({ mode: "present", ask: 1, step: 4 });
  await page.keyboard.press("PageDown");
  await expect(tutor.status).toHaveText("Which new bodies does S → B D give rise to?");
  await expect(tutor.before.locator(".in-use")).toHaveText("BD");
  await expect(tutor.after.locator(".added")).toHaveCount(0);
  await page.keyboard.press("PageDown");
  await expect(tutor.after.locator(".added")).toHaveText(["B", "D"]);
});

test("a question about the next phase has that phase's title", async ({ tutor, page }) => {
  await tutor.open({ example: "worksheet-1", mode: "present", ask: 1, step: 11 });
  await page.keyboard.press("PageDown");
  await expect(page.getByRole("heading", { level: 1 })).toHaveText("Find the unit pairs");
  await expect(page.locator("mark")).toHaveCount(0);
});

test("the QR code leads to the current step", async ({ tutor, page, site }) => {
  await tutor.open({ example: "palindromes", mode: "present", theme: "dark", step: 4 });
  await tutor.button("QR code").click();
  const picture = (await page.getByRole("img", { name: /QR code/ }).screenshot()).toString("base64");
  const { pixels, width, height } = await page.evaluate(async (picture) => {
    const image = await createImageBitmap(await (await fetch(`data:image/png;base64,${picture}`)).blob());
    const pen = new OffscreenCanvas(200, 200).getContext("2d");
    pen.drawImage(image, 0, 0, 200, 200);
    return { pixels: [...pen.getImageData(0, 0, 200, 200).data], width: 200, height: 200 };
  }, picture);
  expect(jsQR(Uint8ClampedArray.from(pixels), width, height).data).toBe(`${site}#v=1&example=palindromes&step=4`);
});

test("Play and the jump by phase ask first", async ({ tutor, page }) => {
  await tutor.open({ example: "growing-sets", mode: "present", ask: 1, step: 2 });
  await page.keyboard.press("Shift+ArrowRight");
  await expect(tutor.status).toContainText("The unit pairs come next.");
  await page.keyboard.press("Shift+ArrowRight");
  await expect(tutor.status).toContainText("The generating symbols come next.");
  await page.keyboard.press("Home");
  await tutor.button("Play").click();
  await expect(tutor.status).toContainText("The nullable symbols come next.");
  await expect(tutor.status).toContainText("Basis: C");
});

test("Escape closes a dialog, and then leaves the presentation", async ({ tutor, page }) => {
  await tutor.open({ example: "growing-sets", mode: "present", step: 2 });
  await tutor.button("Options").click();
  await page.keyboard.press("Escape");
  await expect(page.getByRole("dialog")).toHaveCount(0);
  await expect(tutor.button("Exit")).toBeVisible();
  await page.keyboard.press("Escape");
  await expect(page).toHaveURL(/example=growing-sets&step=2$/);
});

test("a short result is shown with its checklist", async ({ tutor, page }) => {
  await page.setViewportSize({ width: 1024, height: 768 });
  await tutor.open({ example: "growing-sets", mode: "present", step: "last" });
  await expect(page.getByRole("list", { name: "The definition" })).toBeInViewport({ ratio: 1 });
});
