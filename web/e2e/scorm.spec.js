import { expect, test } from "./support/tutor.js";

const SHEET = "# Quiz\n\n```cfg task=design\n{ a^n b^n | n >= 0 }\n```";

/** Opens a sheet in a frame of a course system that holds `cmi`, and refuses to set what is `refused`. */
async function launch(tutor, sheet, cmi = {}, refused = []) {
  await tutor.page.goto(`${tutor.url}example-course.html`);
  await tutor.page.evaluate(
    ([source, cmi, refused]) => {
      window.cmi = cmi;
      window.API = {
        LMSInitialize: () => "true",
        LMSCommit: () => "true",
        LMSFinish: () => "true",
        LMSGetValue: (name) => cmi[name] ?? "",
        LMSSetValue: (name, value) => String(!refused.includes(name) && Boolean((cmi[name] = value))),
      };
      document.body.replaceChildren(
        Object.assign(document.createElement("iframe"), { src: source, width: 900, height: 600 }),
      );
    },
    [`${tutor.url}#sheet=${encodeURIComponent(sheet)}`, { "cmi.core.lesson_status": "not attempted", ...cmi }, refused],
  );
  return tutor.page.frameLocator("iframe");
}

const value = (page, name) => expect.poll(() => page.evaluate((name) => window.cmi[name], name));

test("leaving at once reports the latest score, and only Finish completes", async ({ tutor, page }) => {
  const frame = await launch(tutor, SHEET);
  await frame.getByRole("textbox", { name: "Your rules" }).fill("S -> aSb | ε");
  await page.locator("iframe").evaluate((iframe) => iframe.remove());
  await value(page, "cmi.core.score.raw").toBe("100");
  await value(page, "cmi.core.lesson_status").toBe("incomplete");

  const again = await launch(tutor, SHEET, { ...(await page.evaluate(() => window.cmi)), "cmi.core.score.raw": "0" });
  await value(page, "cmi.core.score.raw").toBe("100");
  await again.getByRole("button", { name: "Finish", exact: true }).click();
  await value(page, "cmi.core.lesson_status").toBe("completed");
});

test("a lecture without tasks can be completed", async ({ tutor, page }) => {
  const frame = await launch(tutor, "# Lecture\n\nOnly words.");
  await frame.getByRole("button", { name: "Finish", exact: true }).click();
  await value(page, "cmi.core.lesson_status").toBe("completed");
});

test("a refusal and a launch without credit are said", async ({ tutor }) => {
  const frame = await launch(tutor, SHEET, { "cmi.core.credit": "no-credit" }, ["cmi.suspend_data"]);
  await expect(frame.getByRole("alert")).toContainText("It will not record a grade");
  await frame.getByRole("textbox", { name: "Your rules" }).fill("S -> a");
  await expect(frame.getByText("has refused to keep")).toBeInViewport();
});
