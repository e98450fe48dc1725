import { expect } from "@playwright/test";
import { button, expectAccessible, logIn, MAIN_JOB, places, sentence, stack, tabTo, test } from "../fixtures";

test.describe("refused", () => {
  test.use({ expectedErrors: /401/ });

  test("a wrong key is refused, with the reason", async ({ page }) => {
    await page.goto(stack().gateway);
    await page.getByLabel("User name").fill("demo");
    await page.getByLabel("API key").fill("WRONG");
    await button(page, "Log in").click();
    await expect(page.getByRole("alert")).toContainText("does not accept this user name and API key");
    await expectAccessible(page);
  });

  test("a lost cookie leads back to the login, and then to the same page", async ({ page, context }) => {
    await logIn(page, 0);
    await context.clearCookies();
    await page.evaluate(() => location.assign("#/requests"));
    await expect(page.getByRole("heading", { name: "Log in" })).toBeVisible();
    await logIn(page, 0, "#/requests");
    await expect(page.getByRole("heading", { name: "No requests yet" })).toBeVisible();
  });
});

test("the key enters no address and no storage, and logging out ends the login", async ({ page, context }) => {
  const addresses = [];
  page.on("request", (request) => addresses.push(request.url()));
  const { apiKey } = await logIn(page, 0);
  const kept = [
    await context.storageState(),
    await page.evaluate(() => ({ ...sessionStorage })),
    addresses,
    page.url(),
  ];
  expect(JSON.stringify(kept)).not.toContain(apiKey);
  await button(page, "Log out").click();
  await expect(page.getByRole("heading", { name: "Log in" })).toBeVisible();
  expect(await context.cookies()).toEqual([]);
});

test("nothing is asked for while a logout is under way, since the cookie may be gone", async ({ page }) => {
  await page.clock.install();
  await logIn(page, 0, "#/requests");
  const held = [];
  await page.route("**/session", (route) => held.push(route));
  await button(page, "Log out").click();
  await expect.poll(() => held.length).toBe(1);
  const [logout] = held;
  const asked = [];
  page.on("request", (request) => asked.push(request.url()));
  const response = await logout.fetch();
  await page.clock.fastForward("10:00");
  await logout.fulfill({ response });
  await expect(page.getByRole("heading", { name: "Log in" })).toBeVisible();
  expect(asked).toEqual([]);
});

test.describe("unreachable", () => {
  test.use({ expectedErrors: /ERR_FAILED/ });

  test("a logout that fails says so, keeps the login, and can be tried again", async ({ page, context }) => {
    await page.addInitScript(() => {
      window.alert = (message) => sessionStorage.setItem("alert", message);
    });
    await logIn(page, 0);
    await page.route("**/session", (route) => route.abort(), { times: 1 });
    await button(page, "Log out").click();
    await expect.poll(() => page.evaluate(() => sessionStorage.getItem("alert"))).toContain("still logged in");
    expect(await context.cookies()).toHaveLength(1);
    await button(page, "Log out").click();
    await expect(page.getByRole("heading", { name: "Log in" })).toBeVisible();
    expect(await context.cookies()).toEqual([]);
  });
});

test("a shared link survives the login, and the first load is under 300 kB with its map", async ({ page }) => {
  const outlines = page.waitForResponse(/countries-110m/);
  await logIn(page, 0, `#/?q=${encodeURIComponent("3 vessels in different countries")}`);
  await expect(sentence(page)).toHaveValue("3 vessels in different countries");
  await expect(places(page)).toHaveCount(3);
  await (await outlines).finished();
  const loaded = await page.evaluate(() =>
    performance.getEntries().map((entry) => ({ name: entry.name, bytes: entry.transferSize ?? 0 })),
  );
  expect(loaded.find(({ name }) => name.includes("countries-110m")).bytes).toBeGreaterThan(10_000);
  expect(loaded.reduce((sum, { bytes }) => sum + bytes, 0)).toBeLessThan(300_000);
});

test("the keyboard alone gets vessels", async ({ page }) => {
  const user = stack().users[1];
  await page.goto(stack().gateway);
  await tabTo(page.getByLabel("User name"));
  await page.keyboard.type(user.username);
  await tabTo(page.getByLabel("API key"));
  await page.keyboard.type(`${user.apiKey}\n`);
  await tabTo(sentence(page));
  await page.keyboard.type(MAIN_JOB);
  await tabTo(button(page, "Acquire 3 vessels"));
  await page.keyboard.press("Enter");
  await tabTo(button(page, "Release all"));
  await page.keyboard.press("Enter");
  await tabTo(button(page, "Release"));
  await page.keyboard.press("Enter");
  await expect(page.getByRole("heading", { name: "It holds no vessels" })).toBeVisible();
});
