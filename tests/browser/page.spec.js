import { expect, expectAccessible, test } from "./app.js";

test("a mistake is underlined, and loses neither the text nor the table", async ({ open }) => {
  const app = await open("q=963%20657");
  const table = await app.cells();
  for (const [problem, place, message] of [
    ["gcd(9^9^9, 2)", "9^9^9", "120,000 digits"],
    ["gcd(12, 18", "(", "never closed"],
    ["<img src=x onerror=alert(1)>", "<", "no meaning"],
  ]) {
    await app.type(problem);
    await expect(app.alert.locator("mark")).toHaveText(place);
    await expect(app.alert).toContainText(message);
    await expect(app.alert.locator("img")).toHaveCount(0);
    await expect(app.box).toHaveValue(problem);
    expect(await app.cells()).toEqual(table);
  }
  await app.box.fill("240 46");
  await expect(app.answer).toContainText("gcd(240,46)=2");
  await expect(app.alert).toHaveCount(0);
});

test("a method that does not apply says why, and offers one that does", async ({ open }) => {
  const app = await open("q=23%2014&method=subtraction");
  await app.type("gcd(10^100, 1)");
  await expect(app.alert).toContainText("1,000,000 rows");
  await expect(app.rows).toHaveCount(8);
  await app.button("Use Division instead").click();
  await expect(app.rows).toHaveCount(1);
  await open("q=7%200&method=augmented");
  await expect(app.alert).toContainText("Subtracting 0");
  await expect(app.answer).toContainText("gcd(7,0)=7");
});

test("switching method keeps the numbers, and Back and reload keep the state", async ({ open, page }) => {
  const app = await open("q=180/146&theme=dark");
  await app.button("Augmented").click();
  await expect(app.box).toHaveValue("xgcd(180, 146)");
  await app.scrubber.fill("3");
  await expect(page).toHaveURL(/#q=xgcd\(180,%20146\)&method=augmented&step=3&theme=dark$/);
  await page.reload();
  await expect(app.rows).toHaveCount(4);
  await page.goBack();
  await expect(app.box).toHaveValue("180/146");
  await expect(app.answer).toContainText("[1;4,3,2,2]");
  await expect(page.locator(".euclid")).toHaveAttribute("data-theme", "dark");
});

test("topics and examples are a click away", async ({ open, page }) => {
  const app = await open("q=4%206");
  await page.getByRole("link", { name: "Augmented" }).click();
  await page.getByRole("link", { name: "1002, 5" }).click();
  await expect(app.answer).toContainText("gcd(1002,5)=1");
  await expect(app.button("Augmented")).toHaveAttribute("aria-pressed", "true");
});

test("long work shows progress, and a new problem cancels it", async ({ open, page }) => {
  const app = await open("q=4%206");
  await page
    .context()
    .newCDPSession(page)
    .then((session) => session.send("Emulation.setCPUThrottlingRate", { rate: 4 }));
  await app.type("xgcd(3^250000, 7^140000)");
  await expect(page.getByRole("progressbar")).toBeVisible();
  await app.type("gcd(10, 15)");
  await expect(app.answer).toContainText("gcd(10,15)=5");
  await expect(page.getByRole("progressbar")).toHaveCount(0);
});

test("a long answer shows its ends, and every digit on request", async ({ open, page }) => {
  const app = await open("q=gcd(2^300-1,2^200-1)");
  await expect(app.answer).toContainText("126765…20537531 digits");
  await page.getByText("Every digit").click();
  await expect(app.answer).toContainText(`= ${2n ** 100n - 1n}`);
});

for (const theme of ["light", "dark", "projector"]) {
  test(`axe finds nothing in the ${theme} theme`, async ({ open, page }) => {
    for (const state of ["q=963%20657&step=2", "q=180/146", "q=7%200&method=augmented"]) {
      await open(`${state}&theme=${theme}`);
      await expectAccessible(page);
    }
  });
}
