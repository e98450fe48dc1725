import { expect } from "@playwright/test";
import { api } from "../fixtures";

export const HOSTILE = "<img src=x onerror=alert(1)>";

export const newUser = (username) => api("POST", "/users", { username });

/** Submits a request, and gives it once it has that status. */
export async function ask(request, status, user) {
  const { id } = await api("POST", "/requests", request, user);
  const current = () => api("GET", `/requests/${id}`, undefined, user);
  await expect.poll(async () => (await current()).status).toBe(status);
  return current();
}

export const machines = (page) => page.getByRole("rowheader");

export const open = (page, name) => page.getByRole("navigation").getByRole("link", { name, exact: true }).click();

/** As a janitor would, once the machine is due. */
export async function clean(name, result) {
  const claim = `/cleanings/${crypto.randomUUID()}`;
  await expect.poll(async () => (await api("POST", claim, { only: `name=${name}` })).vessel?.label).toBe(name);
  await api("POST", `${claim}/result`, result);
}
