import jsQR from "jsqr";
import { readFileSync } from "node:fs";
import { button, card, downloaded, expect, field, link, picture, test, visit } from "./site.js";

test("the address holds the scenario, and back and forward step through it", async ({ page, open, browser }) => {
  await open();
  await field(page, "Temperature").fill("432");
  await field(page, "Unit set").selectOption({ label: "US customary" });
  await page.getByRole("link", { name: "Diffusion" }).click();
  await expect(page).toHaveURL(/#\/diffusion\?v=1/);
  await page.goBack();
  await expect(field(page, "Temperature")).toHaveValue("809.6");
  await expect(card(page, "viscosity")).toBeVisible();
  const clean = await browser.newPage({ viewport: page.viewportSize() });
  await visit(clean, page.url());
  await expect.poll(async () => (await picture(clean)) === (await picture(page))).toBe(true);
  await clean.close();
  await page.goForward();
  await expect(card(page, "binaryDiffusion")).toBeVisible();
});

for (const [manner, throws] of [
  ["with an error, as Safari does", true],
  ["silently, as Chrome does", false],
]) {
  test(`the address catches up after the browser has refused it ${manner}`, async ({ page, open }) => {
    await open();
    const before = page.url();
    await page.evaluate((throws) => {
      history.pushState = history.replaceState = () => {
        window.refused = true;
        if (throws) throw new DOMException("too often", "SecurityError");
      };
    }, throws);
    await field(page, "Temperature").fill("432");
    await page.waitForFunction(() => window.refused);
    await page.evaluate(() => delete history.pushState && delete history.replaceState);
    await expect(page).not.toHaveURL(before);
    await page.reload();
    await expect(field(page, "Temperature")).toHaveValue("432");
    await page.goBack();
    await expect(page).toHaveURL(before);
  });
}

test("the frozen link of version 1 opens", async ({ page, open }) => {
  await open(readFileSync("tests/fixtures/link-v1.txt", "utf8").trim());
  const { setup } = JSON.parse(readFileSync("tests/fixtures/scenario-v1.json", "utf8"));
  await expect(field(page, "Fluid 1")).toHaveValue(setup.rows[0].fluid);
  await expect(page.locator(".notice")).toHaveCount(0);
});

for (const [hash, cause] of [
  [link({}).slice(0, -3), "damaged"],
  [link({}).replace("v=1", "v=4"), "newer"],
  [link({ lesson: "x".repeat(1e6) }), "too large"],
]) {
  test(`a link that is ${cause} says so, and the saved scenario stays`, async ({ page, open }) => {
    await open();
    await field(page, "Temperature").fill("432");
    await page.goto("about:blank");
    await open(hash);
    await expect(page.locator(".notice")).toContainText(cause);
    await page.goto("about:blank");
    await open();
    await expect(field(page, "Temperature")).toHaveValue("432");
  });
}

test("an independent reader finds the link in the QR code", async ({ page, open }) => {
  await open();
  await button(page, "Share").click();
  const png = (await page.locator(".qr svg").screenshot()).toString("base64");
  const { pixels, width, height } = await page.evaluate(async (png) => {
    const image = await createImageBitmap(await (await fetch(`data:image/png;base64,${png}`)).blob());
    const { width, height } = image;
    const context = new OffscreenCanvas(width, height).getContext("2d");
    context.drawImage(image, 0, 0);
    return { pixels: context.getImageData(0, 0, width, height).data.join(), width, height };
  }, png);
  expect(jsQR(Uint8ClampedArray.from(pixels.split(",")), width, height).data).toBe(page.url());
});

test("figures export as SVG and large PNG, and tables with either decimal mark", async ({ page, open, context }) => {
  await context.grantPermissions(["clipboard-read", "clipboard-write"]);
  await open();
  await expect(page.locator("canvas")).toHaveAttribute("aria-label", /\d/);
  expect(String(await downloaded(page, button(page, "SVG")))).toMatch(/^<svg.*Viscosity η, µPa·s/s);
  expect((await downloaded(page, button(page, "PNG"))).readUInt32BE(16)).toBeGreaterThan(2500);
  await field(page, "Temperature").fill("200");
  await button(page, "Export").click();
  expect(String(await downloaded(page, button(page, "CSV")))).toMatch(/Viscosity,25\.\d+,µPa·s,[\d.]+,Kinetic theory/);
  await field(page, "Decimal mark in exports").selectOption(",");
  expect(String(await downloaded(page, button(page, "CSV")))).toMatch(/Viscosity;25,\d+;µPa·s/);
  await button(page, "Copy").click();
  expect(await page.evaluate(() => navigator.clipboard.readText())).toMatch(/Viscosity\t25,\d+\tµPa·s/);
});

test("the print-out is one page, with citations", async ({ page, open }) => {
  await open();
  await page.emulateMedia({ media: "print" });
  await expect(page.locator(".citations")).toBeVisible();
  expect((await page.pdf({ format: "A4" })).toString("latin1").match(/\/Type \/Page\b/g)).toHaveLength(1);
});
