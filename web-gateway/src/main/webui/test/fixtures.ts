import { readFileSync } from "node:fs";
import { AxeBuilder } from "@axe-core/playwright";
import { test as base, expect } from "@playwright/test";

export const MAIN_JOB = "Get 3 vessels from the US, from 2 different cities";

/** The stack.json of a running stack, on one of GuiIT's fleets. */
export const stack = () => JSON.parse(readFileSync(process.env.SELEXOR_STACK, "utf8"));

export const test = base.extend({
  /** Console errors that the test brings about on purpose. */
  expectedErrors: [null, { option: true }],

  /** Every test fails on a console error, a dialog, or a call to another host. */
  page: async ({ page, expectedErrors }, use) => {
    const trouble = [];
    page.on("console", (message) => {
      if (message.type() === "error" && !expectedErrors?.test(message.text())) {
        trouble.push(`${message.text()} (${message.location().url})`);
      }
    });
    page.on("pageerror", (error) => trouble.push(error.message));
    page.on("dialog", (dialog) => {
      trouble.push(`dialog: ${dialog.message()}`);
      dialog.dismiss();
    });
    await page.route(
      (url) => url.origin !== stack().gateway,
      (route) => {
        trouble.push(`foreign: ${route.request().url()}`);
        route.abort();
      },
    );
    await use(page);
    expect(trouble).toEqual([]);
  },
});

/** As a user of the stack, by position, or as one that a test has made. */
export async function logIn(page, who, address = "") {
  const user = who.apiKey ? who : stack().users[who];
  await page.goto(`${stack().gateway}/${address}`);
  await page.getByLabel("User name").fill(user.username);
  await page.getByLabel("API key").fill(user.apiKey);
  await page.keyboard.press("Enter");
  await expect(page.getByRole("button", { name: "Log out" })).toBeVisible();
  return user;
}

export const button = (page, name) => page.getByRole("button", { name, exact: typeof name === "string" });

export const sentence = (page) => page.getByLabel("What do you need?");

/** The places in the vessel tables. */
export const places = (page) => page.getByRole("rowheader");

export const status = (page) => page.locator("[role=status] > .badge");

export async function acquire(page, text, outcome = "Fulfilled") {
  await sentence(page).fill(text);
  await button(page, /^Acquire|^Submit and wait/).click();
  await expect(status(page)).toHaveText(outcome);
}

/** In both themes, and at a phone's width, where nothing may stick out either. */
export async function expectAccessible(page) {
  const wide = page.viewportSize();
  for (const [colorScheme, size] of [
    ["dark", { width: 360, height: 740 }],
    ["light", wide],
  ]) {
    await page.emulateMedia({ colorScheme });
    await page.setViewportSize(size);
    const { violations } = await new AxeBuilder({ page }).analyze();
    expect(violations.map(({ id, nodes }) => `${id}: ${nodes.map((node) => node.html)}`)).toEqual([]);
    await expect.poll(() => page.evaluate(() => document.documentElement.scrollWidth)).toBeLessThanOrEqual(size.width);
  }
}

/** How many of the map's pixels have a group's colour. */
export function pixelsOfGroup(page, index) {
  return page.locator("canvas").evaluate((canvas, name) => {
    const wanted = Number.parseInt(getComputedStyle(canvas).getPropertyValue(name).slice(1), 16);
    const { data } = canvas.getContext("2d").getImageData(0, 0, canvas.width, canvas.height);
    return data.filter((red, i) => i % 4 === 0 && ((red << 16) | (data[i + 1] << 8) | data[i + 2]) === wanted).length;
  }, `--group-${index}`);
}

export async function tabTo(target) {
  await expect(target).toBeEnabled();
  for (let presses = 0; presses < 60 && !(await target.evaluate((it) => it === document.activeElement)); presses++) {
    await target.page().keyboard.press("Tab");
  }
  await expect(target).toBeFocused();
}

/** Calls the API from outside the page, as the first user unless another is given. */
export async function api(method, path, body, user = stack().users[0]) {
  const response = await fetch(`${stack().gateway}/api/v1${path}`, {
    method,
    headers: { Authorization: `Basic ${btoa(`${user.username}:${user.apiKey}`)}`, "Content-Type": "application/json" },
    body: body && JSON.stringify(body),
  });
  const text = await response.text();
  expect(response.ok, text).toBe(true);
  return text && JSON.parse(text);
}

export async function expectExamplesToWork(page, count) {
  const examples = page.getByRole("list", { name: "Examples" }).getByRole("button");
  await expect(examples).toHaveCount(count);
  for (const example of await examples.all()) {
    await example.click();
    await expect(sentence(page)).toHaveValue(await example.getAttribute("title"));
    await expect(button(page, /^(Acquire|Book) \d/)).toBeEnabled();
  }
}
