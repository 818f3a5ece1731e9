import { expect, expectAccessible, test } from "./app.js";

test("more terms go on from where the table stopped", async ({ open }) => {
  const app = await open("q=pi");
  await expect(app.rows).toHaveCount(22);
  await app.button("More terms").click();
  await expect(app.box).toHaveValue("cf(pi, 40)");
  await expect(app.cell(23, 2)).toHaveText("84");
  await expect(app.answer).toHaveCount(0);
});

test("a surd's cell opens into its rationalising, and Pell's equation is a click away", async ({ open, page }) => {
  const app = await open("q=sqrt(61)");
  await expect(app.answer.locator(".repeating").first()).toBeVisible();
  await app.cell(3, 1).focus();
  await expect(app.caption).toContainText("61 minus 7 to the power 2");
  await expectAccessible(page);
  await app.button("Go on to row 21").click();
  await app.button("End").click();
  await expect(app.answer).toContainText("1766319049");
});

test("each picture follows the steps, and is kept in the link", async ({ open, page }) => {
  const app = await open("q=pi&step=2");
  await expect(page.getByRole("img")).toHaveAccessibleName(/as far as term 1/);
  await app.button("Intervals").click();
  await expect(page.getByRole("img")).toHaveAccessibleName(/between 25\/8 and 22\/7/);
  await app.button("Error").click();
  await page.reload();
  await expect(page.getByRole("img").locator("circle")).toHaveCount(2);
});

test("a number that cannot be decided says so", async ({ open }) => {
  await expect((await open("q=pi-pi")).answer).toContainText("cannot be decided");
});
