import { expect } from "@playwright/test";
import { button, expectAccessible, logIn, places, test } from "../fixtures";

test("the catalog is counted, paged and filtered", async ({ page }) => {
  await logIn(page, 0, "#/catalog");
  await expect(page.getByText(/^46 vessels on 46 nodes, \d+ free\. Refreshed .* ago\./)).toBeVisible();
  await button(page, "Next").click();
  await expect(page.getByText("26 to 46 of 46")).toBeVisible();
  await expectAccessible(page);

  await button(page, /^Iceland 4/).click();
  await expect(places(page)).toHaveText(Array(4).fill(/Iceland$/));
  await expect(page.getByRole("img", { name: /4 matching vessels/ })).toBeVisible();
  await page.getByLabel("City").fill("Akureyri");
  await page.keyboard.press("Enter");
  await expect(places(page)).toHaveText(["Akureyri, Iceland"]);
  await page.getByRole("combobox", { name: "State" }).selectOption("offline");
  await expect(page.getByRole("heading", { name: "No vessel matches" })).toBeVisible();
  await button(page, "Clear").click();
  await expect(page.getByText("1 to 25 of 46")).toBeVisible();
});

test("zooming in, by keyboard, fetches finer outlines and finer points", async ({ page }) => {
  await logIn(page, 0, "#/catalog");
  const finer = Promise.all([page.waitForResponse(/countries-50m/), page.waitForResponse(/cell=0\.05/)]);
  await expect(page.getByRole("img", { name: /46 matching vessels/ })).toBeVisible();
  for (let presses = 0; presses < 5; presses++) {
    await page.locator("canvas").press("+");
  }
  expect((await finer).map((response) => response.status())).toEqual([200, 200]);
});
