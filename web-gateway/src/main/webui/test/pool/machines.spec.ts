import { expect } from "@playwright/test";
import { button, expectAccessible, logIn, tabTo, test } from "../fixtures";
import { ask, HOSTILE, machines, newUser } from "./lab";

test("the table is searched, filtered with counts and sorted, by keyboard too, and shows who holds what", async ({
  page,
}) => {
  const holder = await newUser("dee");
  await ask({ text: "1 machine with name=nuc-03 for 1 hour" }, "fulfilled", holder);
  await logIn(page, 0, "#/catalog");
  await expect(page.getByRole("row", { name: /^nuc-03 Held dee \S/ })).toBeVisible();
  await expectAccessible(page);

  await tabTo(page.getByLabel("Search"));
  await page.keyboard.type("yocto");
  await expect(page.getByLabel(/^model/).getByRole("option")).toHaveText(["Any", "beaglebone (6)", "rpi4 (4)"]);
  await page.getByLabel(/^tags/).selectOption("camera");
  await expect(machines(page)).toHaveText(["rpi4-03", "rpi4-06", "rpi4-09", "rpi4-12"]);
  await expect(page).toHaveURL(/q=yocto&column.tags=camera/);
  await page.reload();
  await expect(machines(page)).toHaveCount(4);

  await button(page, "Clear").click();
  await tabTo(button(page, "ram"));
  await page.keyboard.press("Enter");
  await expect(machines(page).first()).toHaveText("bbb-01");
  await page.keyboard.press("Enter");
  await expect(machines(page).first()).toHaveText("gpu-01");
});

test("a machine's page has its attributes, its bookings and its history", async ({ page }) => {
  await ask({ text: "1 machine with name=vf2-01 for 1 second" }, "released");
  await ask({ text: "1 machine with name=vf2-01 in 2 days for 1 hour" }, "waiting");
  await logIn(page, 0, "#/catalog?q=vf2-01");
  await machines(page).getByRole("link").click();
  await expect(page.getByRole("definition").filter({ hasText: "riscv64" })).toBeVisible();
  await expect(page.getByRole("list", { name: "Now and booked" })).toContainText("Booked by admin");
  await expect(page.getByRole("list", { name: "History" })).toContainText("Held by admin");
  await expectAccessible(page);
});

test("the inventory's text stays text", async ({ page }) => {
  await logIn(page, 0, "#/catalog?q=onerror");
  await expect(machines(page)).toHaveText([HOSTILE]);
  await machines(page).getByRole("link").click();
  await expect(page.getByRole("heading", { level: 1 })).toHaveText(HOSTILE);
  await page.getByRole("link", { name: "Ask for it" }).click();
  await expect(machines(page)).toHaveText([HOSTILE]);
  await page.getByRole("link", { name: "Timeline" }).click();
  await page.getByLabel(`Select ${HOSTILE}`).check();
  await expect(button(page, "Book 1 machine")).toBeEnabled();
  await expect(page.locator("main img")).toHaveCount(0);
});
