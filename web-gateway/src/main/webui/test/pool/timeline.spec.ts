import { readFile } from "node:fs/promises";
import { expect } from "@playwright/test";
import { api, button, expectAccessible, logIn, status, tabTo, test } from "../fixtures";
import { ask, machines, newUser, open } from "./lab";

test.use({ timezoneId: "Europe/Berlin", locale: "en-GB" });

const lane = (page, name) =>
  page
    .getByRole("listitem")
    .filter({ has: page.getByLabel(`Select ${name}`) })
    .locator(".lane");

test("dragging books those machines for that time", async ({ page }) => {
  await logIn(page, await newUser("eli"), "#/timeline?q=orin");
  await page.getByLabel("Span").selectOption("3 days");
  const [first, second] = [await lane(page, "orin-01").boundingBox(), await lane(page, "orin-02").boundingBox()];
  await page.mouse.move(first.x + first.width * 0.45, first.y + 10);
  await page.mouse.down();
  await page.mouse.move(first.x + first.width * 0.55, second.y + 10, { steps: 4 });
  await page.mouse.up();
  await expect(page.getByRole("img", { name: /would be booked/ })).toHaveCount(2);
  const from = await page.getByLabel("From").inputValue();
  await expectAccessible(page);

  await button(page, "Book 2 machines").click();
  await expect(status(page)).toHaveText("Booked");
  expect((await machines(page).allTextContents()).sort()).toEqual(["orin-01", "orin-02"]);
  await expect(page.getByRole("list", { name: "History" })).toContainText(from.replace("T", " "));
  const download = page.waitForEvent("download");
  await page.getByRole("link", { name: "Add to a calendar" }).click();
  expect(await readFile(await (await download).path(), "utf8")).toContain("orin-01");

  await open(page, "Timeline");
  await page.getByLabel("Search").fill("orin");
  await page.getByLabel("Span").selectOption("Week");
  await lane(page, "orin-02")
    .getByRole("link", { name: /^Booked by eli/ })
    .click();
  await button(page, "Cancel…").click();
  await button(page, "Cancel the booking").click();
  await expect(status(page)).toHaveText("Cancelled");
});

test("it shows leases, bookings, cleaning and drains as they come, and the keyboard books around them", async ({
  page,
}) => {
  await logIn(page, await newUser("fay"), "#/timeline?q=arm-0");
  await expect(lane(page, "arm-01")).not.toHaveClass(/pending/);
  await ask({ text: "1 machine with name=arm-01 for 3 hours" }, "fulfilled");
  await ask({ text: "1 machine with name=arm-01 in 10 hours for 1 hour" }, "waiting");
  const [other] = (await api("GET", "/vessels?machine=arm-02")).items;
  await api("POST", `/vessels/${other.id}/drain`, { reason: "new fan" });
  for (const name of [/^Held by admin/, /^Booked by admin/, /^Cleaning/, /^Drained: new fan/]) {
    await expect(page.getByRole("img", { name }).first()).toBeVisible();
  }

  await page.getByLabel("Select arm-02").check();
  await expect(page.getByText("arm-02 cannot be booked, so untick it. new fan")).toBeVisible();
  await page.getByLabel("Select arm-02").uncheck();
  await page.getByLabel("Search").focus();
  await tabTo(page.getByLabel("Select arm-01"));
  await page.keyboard.press("Space");
  await expect(page.getByRole("heading", { name: "Not at that time" })).toBeVisible();
  await expectAccessible(page);
  await tabTo(button(page, "Book the earliest time"));
  await page.keyboard.press("Enter");
  await expect(page.getByText(/Starts in (2 h 5\d min|3 h)/)).toBeVisible();
});

test("a sentence shows where it would land, and an hour that the clocks skip is refused", async ({ page }) => {
  await logIn(page, 0, "#/timeline");
  await page.getByLabel("Machines", { exact: true }).fill("1 machine with model r650");
  await expect(page.getByRole("img", { name: /^srv-\d+ would be booked/ })).toBeInViewport();
  await expect(page.getByLabel("Select arm-01")).toHaveCount(0);
  await page.getByLabel("From").fill("2027-03-28T02:30");
  await expect(page.getByText("That time does not exist")).toBeVisible();
  await page.getByLabel("From").fill("2027-10-31T02:30");
  await expect(page.getByText("That time comes twice")).toBeVisible();
  await expect(button(page, /^Book /)).toHaveCount(0);
});
