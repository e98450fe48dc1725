import { expect } from "@playwright/test";
import { api, button, expectAccessible, expectExamplesToWork, logIn, sentence, status, tabTo, test } from "../fixtures";
import { ask, clean, machines, newUser } from "./lab";

test.use({ timezoneId: "Asia/Tokyo", locale: "en-GB" });

test("a lab has tiles and no map, and nothing of Seattle", async ({ page }) => {
  await logIn(page, await newUser("ana"));
  await sentence(page).fill("2 rpi5 boards on different switches for 2 hours");
  await expect(button(page, "Acquire 2 machines")).toBeEnabled();
  await expect(page.locator(".shelves .candidate, .shelves .chosen")).toHaveCount(6);
  await expect(page.locator(".shelves .chosen")).toHaveText(
    (await machines(page).allTextContents()).map(() => /^rpi5-/),
  );
  await expect(page.getByRole("list", { name: "How it was read" })).toContainText(
    /2 machines.*with model rpi5.*switch.*for 2 h/,
  );
  await page.getByLabel("Group by").selectOption("model");
  await expect(page.getByText("rpi5 6 of 6 free, 6 candidates, 2 chosen")).toBeVisible();
  await expect(page.locator("canvas")).toHaveCount(0);
  await expect(page.locator("main")).not.toContainText(/vessel|\bport\b|handle|type of node|Group 0/i);
  await expectAccessible(page);
  const loaded = await page.evaluate(() => performance.getEntries().map((entry) => entry.transferSize ?? 0));
  expect(loaded.reduce((sum, bytes) => sum + bytes, 0)).toBeLessThan(300_000);

  await button(page, "Acquire 2 machines").click();
  await expect(status(page)).toHaveText("Fulfilled");
  await expect(page.locator("main")).not.toContainText(/vessel|\bport\b|handle/i);
  await button(page, "Extend…").click();
  await button(page, "Extend").click();
  await expect(page.getByText(/Kept for another 2 h 5\d min/)).toBeVisible();
  await expectAccessible(page);
  await button(page, "Release all").click();
  await button(page, "Release").click();
  await expect(status(page)).toHaveText("Released");
});

test("the sentence completes columns and values, offers its readings, and each example works", async ({ page }) => {
  await logIn(page, 0);
  await sentence(page).pressSequentially("1 machine with mod");
  await expect(page.getByRole("option", { name: "model column" })).toBeVisible();
  await page.keyboard.press("Enter");
  await page.keyboard.type("r7");
  await expect(page.getByRole("listbox", { name: "Completions" }).getByRole("option")).toHaveText([
    "r7625 model",
    "r750xa model",
  ]);
  await expectAccessible(page);
  await page.keyboard.press("ArrowDown");
  await page.keyboard.press("Enter");
  await expect(sentence(page)).toHaveValue("1 machine with model r750xa ");
  await expect(machines(page)).toHaveText([/^gpu-0/]);

  await sentence(page).fill("anything with a gpu");
  await page
    .getByRole("list", { name: "Readings" })
    .getByRole("button", { name: /^one machine/ })
    .click();
  await expect(button(page, "Acquire 1 machine")).toBeEnabled();
  await expectExamplesToWork(page, 5);
});

test("a busy request waits by keyboard, says until when, and notifies", async ({ page }) => {
  const holding = await ask({ text: "1 machine with name=gen-01 for 1 hour" }, "fulfilled");
  const end = new Date(holding.keepUntil).toLocaleTimeString("en-GB", { timeZone: "Asia/Tokyo", timeStyle: "short" });
  // A browser with no desktop shows no notification, so they are recorded.
  await page.addInitScript(() => {
    window.notified = [];
    window.Notification = class {
      static requestPermission = async () => "granted";
      constructor(title) {
        window.notified.push(title);
      }
    };
  });
  await logIn(page, await newUser("bo"));
  await tabTo(sentence(page));
  await page.keyboard.type("1 machine with name=gen-01 for 1 hour");
  await tabTo(button(page, new RegExp(`^Wait, until about .*${end}$`)));
  await page.keyboard.press("Enter");
  await expect(
    page.getByText(new RegExp(`held by admin until .*${end}.* Expected to start at about .*${end}`)),
  ).toBeVisible();
  await tabTo(button(page, "Notify me"));
  await page.keyboard.press("Enter");
  await expect(button(page, "Notify me")).toHaveAttribute("aria-pressed", "true");
  await expectAccessible(page);

  await api("DELETE", `/requests/${holding.id}`);
  await clean("gen-01", { clean: true });
  await expect.poll(() => page.evaluate(() => window.notified)).toEqual(["Your lease has started"]);
  await page.clock.setFixedTime(Date.now() + 55 * 60_000);
  await expect.poll(() => page.evaluate(() => window.notified.at(-1))).toMatch(/^Your lease ends at /);
});

test("a busy request books the earliest time", async ({ page }) => {
  await ask({ text: "1 machine with name=gen-02 for 1 hour" }, "fulfilled");
  await logIn(page, await newUser("cy"));
  await sentence(page).fill("1 machine with name=gen-02 for 2 hours");
  await button(page, "Book the earliest time…").click();
  await button(page, "Book 1 machine").click();
  await expect(status(page)).toHaveText("Booked");
  await expect(page.getByText(/Starts in (59 min|1 h)/)).toBeVisible();
  await expect(machines(page)).toHaveText(["gen-02"]);
  await expectAccessible(page);
});
