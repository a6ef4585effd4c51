// Finding a fluid by what it must do.
import axe from "axe-core";
import { button, card, expect, field, setMixture, test } from "./site.js";

const row = (list, name) => list.locator(`tr[data-fluid="${name}"]`);
const settled = (list, text) => expect(list.getByRole("status")).toContainText(text, { timeout: 60_000 });

async function browse(page) {
  await button(page, "Browse").click();
  const list = page.getByRole("dialog", { name: "Fluids" });
  await field(list, "At temperature").fill("25");
  await settled(list, "fluids; 25 °C");
  return list;
}

async function limitToThinSolvents(list) {
  await field(list, "Phase").selectOption("liquid");
  await field(list, "Viscosity, max").fill("0,6 cP");
  await field(list, "Boiling point, min").fill("100 °C");
}

test("a thin solvent that boils above 100 °C is found, and its card agrees with the list", async ({ page, open }) => {
  await open();
  const list = await browse(page);
  await limitToThinSolvents(list);
  // By their reference equations, toluene passes, heptane boils at 98 °C, and water has 0.89 mPa·s.
  await expect(row(list, "toluene")).toContainText("110.6");
  for (const name of ["heptane", "water", "nitrogen"]) await expect(row(list, name)).toHaveCount(0);
  const viscosity = row(list, "toluene").locator("td.number").first();
  const listed = (await viscosity.innerText()).trim();
  await viscosity.click();
  await expect(list).toBeHidden();
  await expect(page.locator(".component")).toHaveCount(1);
  await expect(card(page, "viscosity").locator(".value")).toHaveText(listed);

  await button(page, "Browse").click();
  await expect(field(list, "Viscosity, max")).toHaveValue("0,6 cP");
  await button(list, "Clear limits").click();
  await expect(row(list, "water")).toBeVisible();
});

test("a fluid is added to the user's own mixture", async ({ page, open }) => {
  await open();
  const parts = [
    ["water", "60"],
    ["ethanol", "40"],
  ];
  await setMixture(page, parts, "25", "1 atm");
  await button(await browse(page), "methanol").click();
  await expect(field(page, "Fluid 3")).toHaveValue("methanol");
});

test("a heading sorts from the keyboard, and keeps the focus", async ({ page, open }) => {
  await open();
  const list = await browse(page);
  const heading = list.getByRole("columnheader", { name: "Density" });
  await heading.getByRole("button").press("Enter");
  await expect(heading).toHaveAttribute("aria-sort", "ascending");
  await expect(list.locator("tbody tr").first()).toContainText("hydrogen");
  await expect(heading.getByRole("button")).toBeFocused();
  await page.keyboard.press("Enter");
  await expect(heading).toHaveAttribute("aria-sort", "descending");
  await expect(list.locator("tbody tr").first()).toContainText("mercury");
});

test("a bad limit or temperature is explained beside its field", async ({ page, open }) => {
  await open();
  const list = await browse(page);
  await field(list, "Viscosity, max").fill("3 kg");
  await expect(field(list, "Viscosity, max")).toHaveAccessibleDescription(/“kg” is not a unit here/);
  await expect(list.locator("[data-stale]")).toHaveCount(1);
  await field(list, "At temperature").fill("warm");
  await expect(field(list, "At temperature")).toHaveAccessibleDescription(/not a number/);
});

test("a point of the scatter plot is named, and taken by a click or by Enter", async ({ page, open }) => {
  await open();
  const list = await browse(page);
  await limitToThinSolvents(list);
  await button(list, "Plot").click();
  await field(list, "Vertical axis").selectOption("Density");
  const canvas = list.locator("canvas");
  await expect(canvas).toHaveAccessibleName(/Density, kg\/m³ against Boiling point, °C/);
  await canvas.press("ArrowRight");
  await expect(list.locator(".probe")).toContainText(/kg\/m³ ± .* at .* °C/);
  const [name] = (await list.locator(".probe").innerText()).split("\n");
  await page.keyboard.press("Enter");
  await expect(list).toBeHidden();
  await expect(field(page, "Fluid 1")).toHaveValue(name);

  await button(page, "Browse").click();
  await button(list, "Clear limits").click();
  await field(list, "Search").fill("glycerol");
  await canvas.press("ArrowRight");
  const [other] = (await list.locator(".probe").innerText()).split("\n");
  const { x, y } = await list.locator(".probe").boundingBox();
  await page.mouse.click(x, y);
  await expect(field(page, "Fluid 1")).toHaveValue(other);
});

test("ticked fluids are compared on one plot, which the link keeps", async ({ page, open }) => {
  await open();
  const list = await browse(page);
  for (const name of ["toluene", "acetone", "water"]) {
    await field(list, "Search").fill(name);
    await field(list, `Compare ${name}`).check();
  }
  await button(list, "Compare").click();
  const curves = /toluene: from .* acetone: from .* water: from/;
  await expect(page.locator("canvas")).toHaveAccessibleName(curves);
  await page.waitForTimeout(1000);
  const address = page.url();
  await page.evaluate(() => localStorage.clear());
  await page.goto("about:blank");
  await page.goto(address);
  await expect(page.locator("canvas")).toHaveAccessibleName(curves);
});

test("the list and the plot have no serious axe violation, light or dark, and fit 360 px", async ({ page, open }) => {
  await open();
  await page.evaluate(axe.source);
  const violations = async () => {
    const { violations } = await page.evaluate(() => window.axe.run("dialog[open]", { resultTypes: ["violations"] }));
    const serious = violations.filter(({ impact }) => ["serious", "critical"].includes(impact));
    return serious.map(({ id, nodes }) => `${id}: ${nodes[0].html}`);
  };
  const list = await browse(page);
  await field(list, "Compare water").check();
  expect(await violations()).toEqual([]);
  await page.keyboard.press("Escape");
  await button(page, "Dark").click();
  await page.setViewportSize({ width: 360, height: 740 });
  await browse(page);
  for (let view = 0; view < 2; view++) {
    expect(await violations()).toEqual([]);
    expect(await list.evaluate((dialog) => dialog.scrollWidth - dialog.clientWidth)).toBe(0);
    await button(list, "Plot").click();
  }
});
