import { expect } from "@playwright/test";
import {
  button,
  expectAccessible,
  expectExamplesToWork,
  logIn,
  pixelsOfGroup,
  places,
  sentence,
  test,
} from "../fixtures";

async function addRule(page, name) {
  await page.getByLabel("Rule to add").selectOption({ label: name });
  await button(page, "Add rule").click();
  return page.getByRole("group", { name, exact: true });
}

test("an impossible request is mended by its suggestion", async ({ page }) => {
  await logIn(page, 0);
  await sentence(page).fill("3 vessels in Iceland, in 3 different cities");
  await expect(page.getByRole("heading", { name: "This cannot be met" })).toBeVisible();
  await expect(page.getByText(/Only 2 cities in Iceland/)).toBeVisible();
  await expect(page.getByText("in conflict")).toHaveCount(2);
  await expect(button(page, /^Acquire/)).toHaveCount(0);
  await expectAccessible(page);
  await button(page, /^Ask for: /).click();
  await expect(sentence(page)).toHaveValue("3 vessels in Iceland, in 2 different cities");
  await expect(button(page, "Acquire 3 vessels")).toBeEnabled();
});

test("a value that no vessel has gets a warning", async ({ page }) => {
  await logIn(page, 0);
  await sentence(page).fill("1 vessel in Germany, without row_id nonesuch");
  await expect(page.getByText('No vessel has row_id "nonesuch".')).toBeVisible();
  await expect(page.getByRole("list", { name: /^Candidates/ })).toContainText("without row_id nonesuch");
  await expect(page.getByRole("columnheader", { name: "row_id" })).toBeVisible();
  await expectAccessible(page);
});

test("the sentence and the form edit each other", async ({ page }) => {
  await logIn(page, 0);
  await sentence(page).fill("2 vessels in Germny");
  await expect(page.getByText(/Did you mean Germany/)).toBeVisible();
  await sentence(page).fill("2 vessels in Germany; keep for 1 day");
  await expect(page.getByLabel("Vessels", { exact: true })).toHaveValue("2");
  await expect(page.getByLabel("Keep for")).toHaveValue("PT24H");

  await page.getByLabel("Is or is not").selectOption({ label: "is not" });
  await page.getByLabel("If there are too few").selectOption("partial");
  await page.getByLabel(/With my port/).check();
  await expect(sentence(page)).toHaveValue(
    /^2 vessels not in Germany, with port \d+; as many as possible; keep for 1 day$/,
  );
  const shared = await sentence(page).inputValue();
  await expect(page).toHaveURL((url) => new URLSearchParams(url.hash.slice(3)).get("q") === shared);
  await page.reload();
  await expect(page.getByLabel(/With my port/)).toBeChecked();
});

test("places are completed, with their free vessels", async ({ page }) => {
  await logIn(page, 0);
  const rule = await addRule(page, "In a country or city");
  await expect(rule.getByLabel("Country", { exact: true })).toHaveAttribute("aria-invalid", "true");
  await rule.getByLabel("City", { exact: true }).fill("sao");
  await expect(rule.getByRole("option", { name: "São Paulo, BR 4 free" })).toBeVisible();
  await expectAccessible(page);
  await page.keyboard.press("ArrowDown");
  await page.keyboard.press("Enter");
  await expect(places(page)).toHaveText(["São Paulo, Brazil"]);
});

test("the form has all that match, so many for each value, and aims", async ({ page }) => {
  await logIn(page, 0);
  await sentence(page).fill("1 vessel in Malta");
  await expect(button(page, "Acquire 1 vessel")).toBeEnabled();
  await page.getByLabel("All that match").check();
  await expect(sentence(page)).toHaveValue("2 vessels in Malta");

  const each = await addRule(page, "So many for each value");
  await each.getByLabel("Column").fill("city");
  await each.getByLabel("At least").fill("1");
  await each.getByLabel("Values").fill("all");
  await expect(sentence(page)).toHaveValue("2 vessels in Malta, at least 1 in each of 2 cities");
  await expectAccessible(page);

  await sentence(page).fill("the closest one to Potsdam, Germany");
  await expect(page.getByRole("group", { name: "Nearest to a place" }).getByLabel("City")).toHaveValue("Potsdam");
  await expect(places(page)).toHaveText(["Berlin, Germany"]);
  await expect(page.getByText(/at worst 2\d\.\d km, the best possible/)).toBeVisible();
});

test("a plug-in's rule gets its form unaided", async ({ page }) => {
  await logIn(page, 0);
  const rule = await addRule(page, "Hemisphere");
  await expect(rule).toContainText("The vessel is on this side of the equator.");
  await rule.getByLabel("Side").selectOption("south");
  await expect(sentence(page)).toHaveValue("1 vessel in the southern hemisphere");
  await expect(places(page)).toHaveText(["São Paulo, Brazil"]);
  await expect(page.getByRole("list", { name: /^Candidates/ })).toContainText("in the southern hemisphere 4");
  await expect(page.getByRole("img", { name: /4 candidates and 1 chosen vessel/ })).toBeVisible();
});

test("groups have their own colours, and a rule follows a group that is renamed", async ({ page }) => {
  await logIn(page, 0);
  await sentence(page).fill("hub: 1 vessel in Germany; 2 vessels at least 5000 km from group hub");
  await expect.poll(() => pixelsOfGroup(page, 0)).toBeGreaterThan(50);
  await expect.poll(() => pixelsOfGroup(page, 1)).toBeGreaterThan(50);
  expect(await pixelsOfGroup(page, 2)).toBe(0);
  await page.getByRole("group", { name: "hub" }).getByLabel("Group name").fill("centre");
  await expect(sentence(page)).toHaveValue(/^centre: .* from group centre$/);
});

test("a preview that is overtaken is cancelled", async ({ page }) => {
  await logIn(page, 0);
  await page.route("**/previews", () => {}, { times: 1 });
  const held = page.waitForRequest("**/previews");
  await sentence(page).fill("1 vessel in Germany");
  const first = await held;
  const cancelled = page.waitForEvent("requestfailed", (request) => request === first);
  await sentence(page).fill("1 vessel in Brazil");
  await cancelled;
  await expect(places(page)).toHaveText(["São Paulo, Brazil"]);
});

test("the sentence completes places, and each example works", async ({ page }) => {
  await logIn(page, 0);
  await sentence(page).pressSequentially("1 vessel in Reyk");
  await expect(page.getByRole("option", { name: "Reykjavík city" })).toBeVisible();
  await page.keyboard.press("Enter");
  await expect(places(page)).toHaveText(["Reykjavík, Iceland"]);
  await expectExamplesToWork(page, 4);
});
