import axe from "axe-core";
import { VIEWS, button, card, expect, test } from "./site.js";

async function violations(page) {
  await page.evaluate(axe.source);
  const { violations } = await page.evaluate(() => window.axe.run({ resultTypes: ["violations"] }));
  const serious = violations.filter(({ impact }) => ["serious", "critical"].includes(impact));
  return serious.map(({ id, nodes }) => `${id}: ${nodes[0].html}`);
}

for (const view of VIEWS) {
  test(`${view} has no serious axe violation, light or dark, and fits 360 px`, async ({ page, open }) => {
    await open(`#/${view}`);
    await expect(page.locator("canvas, math").first()).toBeAttached();
    expect(await violations(page)).toEqual([]);
    await button(page, "Dark").click();
    await page.setViewportSize({ width: 360, height: 740 });
    expect(await violations(page)).toEqual([]);
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBeLessThanOrEqual(360);
  });
}

test("a plot is read from the keyboard, and a dialog opens and closes from it", async ({ page, open }) => {
  await open();
  await expect(page.locator("canvas")).toHaveAccessibleName(/Viscosity.*\d/);
  await page.locator("canvas").press("ArrowRight");
  await expect(page.locator(".probe")).toContainText(/µPa·s ± .* at .* °C/);
  const method = card(page, "viscosity").getByRole("button");
  await method.press("Enter");
  await expect(page.getByRole("dialog")).toBeVisible();
  expect(await violations(page)).toEqual([]);
  await page.keyboard.press("Escape");
  await expect(method).toBeFocused();
});

test.describe("on a phone", () => {
  test.use({ hasTouch: true, viewport: { width: 360, height: 740 } });

  test("a tap reads the plot", async ({ page, open }) => {
    await open();
    await page.locator("canvas").tap();
    await expect(page.locator(".probe")).toContainText("µPa·s");
  });
});
