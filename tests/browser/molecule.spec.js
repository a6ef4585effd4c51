// A molecule by its structure, or by a name of the index. Known values are checked against themselves.
import axe from "axe-core";
import { readFileSync } from "node:fs";
import { resolve } from "node:path";
import { pathToFileURL } from "node:url";
import { button, card, downloaded, expect, expectValue, field, paste, setMixture, test, visit } from "./site.js";

const ESTER = "CCCCOC(=O)C1CCCO1";
const badge = (page) => card(page, "viscosity").locator(".badge");

/** The viscosity's band in per cent. A wide one is shown as a factor. */
async function band(page) {
  const text = await card(page, "viscosity").locator(".band").innerText();
  const number = Number(text.match(/[\d.]+/)[0]);
  return text.includes("%") ? number : 100 * (number - 1);
}

async function expectEsterEstimated(page) {
  await setMixture(page, [[ESTER, "100"]], "25 °C", "1 atm");
  await expect(page.locator(".molecule")).toContainText(/C₉H₁₆O₃\s*172\.22/);
  await expect(page.locator(".molecule svg")).toBeVisible();
  await expect(badge(page)).toHaveText("Estimated");
}

test("a SMILES of a listed fluid is that fluid, and an ordinary name shows nothing more", async ({ page, open }) => {
  await open();
  await setMixture(page, [["ethanol", "100"]], "25 °C", "1 atm");
  await expect(page.locator(".caption")).toContainText("Ethanol; 25 °C, 1 atm");
  const value = await card(page, "viscosity").locator(".value").innerText();
  await expect(page.locator(".molecule, .badge")).toHaveCount(0);
  await field(page, "Fluid 1").fill("CCO");
  await expect(page.getByRole("listbox").getByRole("option").first()).toContainText("as a structure: ethanol");
  await expect(page.locator(".molecule")).toContainText("ethanol");
  await expect(card(page, "viscosity").locator(".value")).toHaveText(value);
  await expect(page.locator(".badge")).toHaveCount(0);
});

test("a pasted SMILES stays whole, marks its mixture, and has its mistakes named", async ({ page, open }) => {
  await open();
  const parts = [
    ["", "30"],
    ["toluene", "70"],
  ];
  await setMixture(page, parts, "25 °C", "1 atm");
  await paste(page, field(page, "Fluid 1"), ESTER);
  await expect(field(page, "Fluid 1")).toHaveValue(ESTER);
  await expect(badge(page)).toBeVisible();
  await expect(page.locator("canvas").first()).toHaveAttribute("aria-label", /Estimated/);
  await field(page, "Fluid 1").fill(ESTER.slice(0, -1));
  await expect(page.locator(".component").first()).toContainText("never closed");
});

test("a compound of the index is suggested as estimated, and drawn", async ({ page, open }) => {
  await open();
  await setMixture(page, [["water", "100"]], "250 °C", "1 atm");
  await field(page, "Fluid 1").fill("caffei");
  await page.getByRole("option", { name: /^caffeine ?C₈H₁₀N₄O₂.*estimated/ }).click();
  await expect(page.locator(".molecule")).toContainText("194.19");
  await page.getByText("Constants and known values").click();
  await expect(page.locator(".constants")).toContainText(/Melting point: 23\d.°C \(measured\)/);
  await page.evaluate(axe.source);
  const { violations } = await page.evaluate(() => window.axe.run(".mixture, .results"));
  expect(violations).toEqual([]);
});

test("known values narrow the result, travel in the link, and are saved as a fluid", async ({
  page,
  open,
  browser,
}) => {
  await open();
  await expectEsterEstimated(page);
  const before = await band(page);
  await page.getByText("Constants and known values").click();
  await field(page, "Known ρ, kg/m³").fill("1.01");
  await expect(page.locator(".component")).toContainText("check its unit");
  await field(page, "Known ρ, kg/m³").fill("1.01 g/cm3");
  await field(page, "Known η, mPa·s").fill("2.5 cP");
  await expectValue(page, "viscosity", 2.5, 0.01);
  expect(await band(page)).toBeLessThan(before);
  await expect(page).toHaveURL(/v=3/);
  await field(page, "Name to save it under").fill("my ester");
  await button(page, "Save as my fluid").click();
  await expect(field(page, "Fluid 1")).toHaveValue("my ester");
  await expect(page.locator(".constants")).toContainText("Saved viscosity: 2.5");

  await page.getByRole("link", { name: "Fit", exact: true }).click();
  const { fluids } = JSON.parse(await downloaded(page, button(page, "Export")));
  const viscosity = await page.evaluate((customFluids) => {
    const components = [{ fluid: "my ester", fraction: 1 }];
    return transprop.calculate({ components, customFluids, temperature: 298.15, pressure: 1e5 }).properties.viscosity;
  }, fluids);
  expect(viscosity.value / 2.5e-3).toBeCloseTo(1, 2);
  await button(page, "Use my ester").click();
  await expect(page).toHaveURL(/calculate/);
  const recipient = await browser.newPage();
  await visit(recipient, page.url());
  await expectValue(recipient, "viscosity", 2.5, 0.01);
  await recipient.close();
});

test("the frozen link of version 3 opens", async ({ page, open }) => {
  await open(readFileSync("tests/fixtures/link-v3.txt", "utf8").trim());
  await expect(field(page, "Boils at, °C")).toHaveValue("510 K");
  await expect(badge(page)).toBeVisible();
});

test("the page's API and the module in Node give the same for structures", async ({ page, open }) => {
  const ask = ({ calculate } = window.transprop) =>
    [
      { fluid: "smiles:CCCCOC(=O)C1CCCO1", known: { viscosity: { value: 0.0025, temperature: 298.15 }, colour: 1 } },
      { fluid: "ibuprofen" },
      { fluid: "smiles:C1CC" },
      { fluid: "ibuprofen", known: { boilingPoint: 5 } },
    ].map((component) => {
      try {
        const found = calculate({ components: [{ fraction: 1, ...component }], temperature: 380, pressure: 1e5 });
        return [found.codes.join(), found.components[0], found.properties.viscosity.value.toPrecision(9)];
      } catch (error) {
        return [error.code, error.field];
      }
    });
  const module = await import(pathToFileURL(resolve("dist/module/transprop.js")).href);
  await module.default();
  const answers = ask(module);
  expect(answers.map(([codes]) => codes)).toEqual([
    expect.stringContaining("unknown-field,fluid-estimated"),
    expect.stringContaining("fluid-estimated"),
    "unclosed-ring",
    "known-value-out-of-range",
  ]);
  await open();
  expect(await page.evaluate(`(${ask})()`)).toEqual(answers);
});

test("structures work offline after one visit, and in the single file", async ({ page, open, context }) => {
  await open();
  await page.waitForFunction(() => navigator.serviceWorker.controller);
  await context.setOffline(true);
  for (const url of [page.url(), pathToFileURL(resolve("dist/transprop.html")).href]) {
    await page.goto("about:blank");
    await visit(page, url);
    await expectEsterEstimated(page);
    await field(page, "Fluid 1").fill("ibuprofen");
    await expect(page.locator(".molecule")).toContainText("C₁₃H₁₈O₂");
  }
});
