import { readFileSync } from "node:fs";
import { expect } from "@playwright/test";
import { api, button, expectAccessible, logIn, tabTo, test } from "../fixtures";
import { ask, clean, machines, newUser, open } from "./lab";

const upload = (page, text) =>
  page.getByLabel(/^Upload/).setInputFiles({ name: "lab.csv", mimeType: "text/csv", buffer: Buffer.from(text) });

test.describe("refused", () => {
  test.use({ expectedErrors: /status of 400/ });

  test("an inventory is shown as it was read, with what it changes, before it is applied", async ({ page }) => {
    const lab = readFileSync(process.env.SELEXOR_INVENTORY_FILE, "utf8");
    await ask({ text: "1 machine with name=nuc-08 in 2 days for 1 hour" }, "waiting");
    await logIn(page, 0, "#/manage/inventory");
    await upload(page, "");
    await expect(page.getByRole("alert")).toBeVisible();
    await upload(page, lab.split("\n").slice(0, 4).join("\n"));
    await expect(page.getByLabel("Apply it all the same")).toBeVisible();
    await expect(button(page, "Apply")).toBeDisabled();

    await upload(page, lab.replace("nuc-08,nuc-08", "nuc-09,nuc-09").replace("Windows 11", "Windows 12"));
    await expect(page.getByText("nuc-04: os: Windows 11 -> Windows 12")).toBeVisible();
    await expect(page.getByRole("group")).toHaveText([/added\s*nuc-09/, /changed/, /removed\s*nuc-08/]);
    await expect(page.getByText("It removes 1 booked machine: nuc-08.")).toBeVisible();
    await expect(page.getByRole("row", { name: /^ram quantity:bytes/ })).toBeVisible();
    expect((await api("GET", "/vessels?machine=nuc-09")).total).toBe(0);
    await expectAccessible(page);
    await tabTo(button(page, "Apply"));
    await page.keyboard.press("Enter");
    await expect(page.getByText(/from an upload by admin/)).toBeVisible();
    expect((await api("GET", "/vessels?machine=nuc-09")).total).toBe(1);
  });
});

test("a user is added by keyboard, changed and given a new key, and has no such page", async ({ page }) => {
  await logIn(page, 0, "#/manage/users");
  await tabTo(button(page, "Add a user…"));
  await page.keyboard.press("Enter");
  await page.keyboard.type("gus");
  await expectAccessible(page);
  await page.keyboard.press("Enter");
  const key = page.getByRole("status").locator("code");
  const first = await key.textContent();
  await button(page, "Edit gus").click();
  await page.getByLabel(/^Credits/).fill("3");
  await button(page, "Save").click();
  await expect(page.getByRole("row", { name: /^gus User 0 3/ })).toBeVisible();
  await button(page, "New key for gus").click();
  await button(page, "Replace the key").click();
  await expect(key).not.toHaveText(first);
  const apiKey = await key.textContent();
  await expectAccessible(page);
  await open(page, "Audit log");
  await expect(page.getByRole("cell", { name: "rotate the key of gus" })).toBeVisible();
  await expectAccessible(page);

  await button(page, "Log out").click();
  await expect(page.getByRole("heading", { name: "Log in" })).toBeVisible();
  await logIn(page, { username: "gus", apiKey }, "#/manage/users");
  await expect(page.getByRole("heading", { name: "There is no such page" })).toBeVisible();
});

test("a machine is drained and brought back, a quarantine is ended, and use is summed up", async ({ page }) => {
  await ask({ text: "1 machine with name=bbb-02 for 1 second" }, "released", await newUser("hal"));
  await clean("bbb-02", { clean: false, output: "no route to host" });
  await logIn(page, 0, "#/catalog?q=bbb-01");
  await machines(page).getByRole("link").click();
  await button(page, "Drain…").click();
  await page.keyboard.type("loose cable\n");
  await expect(page.getByRole("status")).toHaveText(/Drained\s+loose cable/);

  await open(page, "Manage");
  await open(page, "Out of service");
  await expect(page.getByRole("row", { name: /^bbb-02 Quarantined .*no route to host/ })).toBeVisible();
  await expectAccessible(page);
  await button(page, "End quarantine: bbb-02").click();
  await expect(page.getByRole("row", { name: /^bbb-02 Cleaning/ })).toBeVisible();
  await button(page, "Undrain: bbb-01").click();
  await expect(page.getByRole("row", { name: /^bbb-01/ })).toHaveCount(0);

  await open(page, "Usage");
  await expect(page.getByRole("row", { name: /^hal .*Used on [12] of 30 days/ })).toBeVisible();
  await expect(page.getByRole("row", { name: /^bbb-02 .*Used on [12] of 30 days/ })).toBeVisible();
  await expectAccessible(page);
});
