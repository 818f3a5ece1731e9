import { expect, expectAccessible, test } from "./app.js";

const link = (problem) => `q=${encodeURIComponent(problem)}`;

test("a quotient opens into its long division, which opens an inverse, and there is a way back", async ({
  open,
  page,
}) => {
  const app = await open(link("xgcd(x^3 + 1, 2x^2 + 3) over GF(5)"));
  await expectAccessible(page);
  await app.button("Open the long division").first().click();
  await expect(app.box).toHaveValue("divide(x^3 + 1, 2x^2 + 3) over GF(5)");
  await app.button("End").click();
  await expect(app.answer).toContainText("q=3x");
  await app.button("Open the lesson for this inverse").click();
  await expect(app.box).toHaveValue("inverse(2, 5)");
  await app.button("← Back to the table").click();
  await expect(app.answer).toContainText("q=3x");
});

test("the AES inverse can be read as polynomials, bits or hex, with its modulus in view", async ({ open, page }) => {
  const app = await open(link("inverse(0x53) over GF(2^8)"));
  await expect(page.locator(".statement")).toContainText("0x11B");
  await expect(app.answer).toContainText("0xCA");
  await page.getByRole("combobox", { name: "Write as" }).selectOption("Bits");
  await expect(app.cell(1, 2)).toHaveText("0b1010011");
});

test("wide polynomials never push a phone's page sideways", async ({ open, page }) => {
  await page.setViewportSize({ width: 360, height: 740 });
  for (const problem of [
    "xgcd(x^8+x^6-3x^4-3x^3+8x^2+2x-5, 3x^6+5x^4-4x^2-9x+21)",
    "(x+2)^200 + x, (x+3)^190 mod 65537",
  ]) {
    await expect((await open(link(problem))).answer).toBeVisible();
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(360);
  }
});
