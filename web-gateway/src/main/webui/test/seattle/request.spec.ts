import { readFile } from "node:fs/promises";
import { expect } from "@playwright/test";
import {
  acquire,
  button,
  expectAccessible,
  logIn,
  MAIN_JOB,
  pixelsOfGroup,
  places,
  sentence,
  stack,
  status,
  test,
} from "../fixtures";

const nodes = (page) => page.locator("tbody td:first-of-type").allTextContents();

async function downloaded(page, format) {
  const download = page.waitForEvent("download");
  await button(page, `Download ${format}`).click();
  return readFile(await (await download).path(), "utf8");
}

test("the main job: type, preview, acquire, reload, renew, release", async ({ page }) => {
  await logIn(page, 2);
  await expect(page.getByText("100 of 100 credits")).toBeVisible();
  await sentence(page).pressSequentially(MAIN_JOB);
  await expect(button(page, "Acquire 3 vessels")).toBeEnabled();
  await expect(places(page)).toHaveText([/United States$/, /United States$/, /United States$/]);
  expect(new Set(await places(page).allTextContents()).size).toBe(2);
  const previewed = await nodes(page);
  await expectAccessible(page);

  await button(page, "Acquire 3 vessels").click();
  await expect(status(page)).toHaveText("Fulfilled");
  await expect(page.getByText("97 of 100 credits")).toBeVisible();
  await page.reload();
  await expect(page.getByRole("cell", { name: /^3 h 5\d min$/ })).toHaveCount(3);
  expect((await nodes(page)).sort()).toEqual(previewed.sort());
  await expect.poll(() => pixelsOfGroup(page, 0)).toBeGreaterThan(50);
  await expectAccessible(page);

  const handles = JSON.parse(await downloaded(page, "JSON")).groups[0].vessels.map((vessel) => vessel.handle);
  expect(
    (await downloaded(page, "CSV"))
      .trim()
      .split("\r\n")
      .map((row) => row.split(",")[2]),
  ).toEqual(["handle", ...handles]);
  await button(page, "Copy handles").click();
  await expect.poll(() => page.evaluate(() => navigator.clipboard.readText())).toBe(handles.join("\n"));

  await button(page, "Renew").click();
  await expect(page.getByRole("cell", { name: "6 d 23 h" })).toHaveCount(3);
  await button(page, "Release all").click();
  await button(page, "Release").click();
  await expect(status(page)).toHaveText("Released");
  await expect(page.getByText("100 of 100 credits")).toBeVisible();
  await expect(page.getByRole("list", { name: "History" })).toContainText(/Renewed/);

  await button(page, "Run again").click();
  await expect(status(page)).toHaveText("Fulfilled");
  await page.getByRole("link", { name: "Requests" }).click();
  await expect(page.getByRole("listitem")).toHaveText([/Fulfilled/, /Released/]);
  await expectAccessible(page);
});

test("one vessel, or one group, is released alone", async ({ page }) => {
  await logIn(page, 3);
  await acquire(page, "de: 2 vessels in Germany; us: 2 vessels in the US");
  await button(page, /^Release v\d+ in .*Germany/)
    .first()
    .click();
  await button(page, "Keep").click();
  await expect(places(page)).toHaveCount(4);
  await button(page, /^Release v\d+ in .*Germany/)
    .first()
    .click();
  await button(page, "Release").click();
  await expect(places(page)).toHaveText([/Germany/, /United States/, /United States/]);
  await button(page, "Release group us").click();
  await button(page, "Release").click();
  await expect(places(page)).toHaveText([/Germany/]);
});

test("a hostile city name is text, on the page and in a spreadsheet", async ({ page }) => {
  await logIn(page, 4, "#/catalog?country=MT");
  const names = ["<img src=x onerror=alert(1)>, Malta", "=1+1, Malta"];
  await expect.poll(async () => (await places(page).allTextContents()).sort()).toEqual(names);
  await page.getByRole("link", { name: "New request" }).click();
  await acquire(page, "2 vessels in Malta");
  expect((await places(page).allTextContents()).sort()).toEqual(names);
  await expect(page.locator("main img")).toHaveCount(0);
  expect(await downloaded(page, "CSV")).toContain(",'=1+1,");
});

test.describe("interrupted", () => {
  test.use({ expectedErrors: /net::ERR_|status of (404|503)/ });

  test("a waiting request is followed across a restart of the gateway, and cancelled", async ({ page }) => {
    const user = await logIn(page, 5);
    await acquire(page, "1 vessel in Japan; wait up to 1 hour", "Waiting");
    process.kill(stack().pids["web-gateway"], "SIGKILL");
    await expect(page.getByRole("alert").first()).toContainText("Reconnecting");
    await expect(page.getByRole("alert")).toHaveCount(0);
    // From outside the page, so that only the stream can bring the news.
    const cancel = () =>
      fetch(`${stack().gateway}/api/v1/requests/${page.url().split("/").pop()}`, {
        method: "DELETE",
        headers: { Authorization: `Basic ${btoa(`${user.username}:${user.apiKey}`)}` },
      });
    await expect.poll(async () => (await cancel()).status).toBe(202);
    await expect(status(page)).toHaveText("Cancelled");

    await button(page, "Run again").click();
    await expect(status(page)).toHaveText("Waiting");
    await button(page, "Cancel").click();
    await expect(status(page)).toHaveText("Cancelled");
  });

  test("a request that is not yours says so", async ({ page }) => {
    await logIn(page, 5, "#/requests/0123456789");
    await expect(page.getByRole("heading", { name: "You have no such request" })).toBeVisible();
  });
});

test("a request that is held up says by what, and since when", async ({ page, request }) => {
  const user = await logIn(page, 2);
  const control = (method, ...values) =>
    request.post(new URL("/control/", stack().clearinghouse).href, {
      data: `<methodCall><methodName>${method}</methodName><params>${values
        .map((value) => `<param><value><string>${value}</string></value></param>`)
        .join("")}</params></methodCall>`,
    });
  await control("order_mishap", user.username, "acquire_specific_vessels", "hold");
  await acquire(page, "1 vessel", "Working");
  const wait = page.getByText(/^Waiting for the Clearinghouse to answer\. .*Since .*\d/);
  await expect(wait).toBeVisible();

  await control("let_go", user.username);
  await expect(status(page)).toHaveText("Fulfilled");
  await expect(wait).toBeHidden();
  await button(page, "Release all").click();
  await button(page, "Release").click();
  await expect(status(page)).toHaveText("Released");
});
