// Times a pool's timeline while it is scrolled and dragged across. Usage: node bench/timeline.mjs STACK_JSON BROWSER
// It replaces the pool's inventory with 5,000 machines, and books each for four times in the next day.
import { readFileSync } from "node:fs";
import { chromium } from "@playwright/test";

const [stackFile, executablePath] = process.argv.slice(2);
const {
  gateway,
  users: [admin],
} = JSON.parse(readFileSync(stackFile, "utf8"));

async function call(method, path, body) {
  const headers = {
    Authorization: `Basic ${btoa(`${admin.username}:${admin.apiKey}`)}`,
    "Content-Type": "application/json",
  };
  const response = await fetch(`${gateway}/api/v1${path}`, { method, headers, body });
  if (!response.ok) {
    throw new Error(await response.text());
  }
  return response.json();
}

const rows = Array.from({ length: 5000 }, (_, n) => `m${n},r${Math.floor(n / 40)},h${n % 10},model${n % 7}`);
await call("PUT", "/inventory?force=true", ["name,rack,hall,model", ...rows].join("\n"));
await call("PATCH", `/users/${admin.username}`, JSON.stringify({ credits: 5000 }));
for (let n = 0; n < 40; n++) {
  const text = `500 machines with hall=h${n % 10} in ${1 + (n % 3) + 5 * Math.floor(n / 10)} hours for 2 hours`;
  let request = await call("POST", "/requests", JSON.stringify({ text }));
  while (!request.booked) {
    if (request.status === "failed") {
      throw new Error(request.explanation.message);
    }
    await new Promise((resolve) => setTimeout(resolve, 100));
    request = await call("GET", `/requests/${request.id}`);
  }
}

const browser = await chromium.launch({ executablePath, args: ["--disable-gpu"] });
const page = await browser.newPage({ viewport: { width: 1400, height: 900 } });
await page.goto(`${gateway}/#/timeline`);
await page.getByLabel("User name").fill(admin.username);
await page.getByLabel("API key").fill(admin.apiKey);
await page.keyboard.press("Enter");
const bar = page.locator(".chart .booking").first();
await bar.waitFor();
const start = performance.now();
await page.reload();
await bar.waitFor();
console.log(`Loaded in ${Math.round(performance.now() - start)} ms`);

const box = await page.locator(".chart").boundingBox();
for (const gesture of ["scrolling", "dragging"]) {
  if (gesture === "dragging") {
    await page.mouse.move(box.x + 400, box.y + 60);
    await page.mouse.down();
  }
  const frames = await page.locator(".chart").evaluate(
    async (chart, [dragging, { x, y }]) => {
      const times = [];
      for (let frame = 0; frame <= 600; frame++) {
        if (dragging) {
          chart
            .querySelector(".plot")
            .dispatchEvent(
              new PointerEvent("pointermove", { bubbles: true, clientX: x + 400 + frame, clientY: y + 60 + frame / 2 }),
            );
        } else {
          chart.scrollTop += 45;
        }
        times.push(await new Promise(requestAnimationFrame));
      }
      return times
        .slice(1)
        .map((time, i) => time - times[i])
        .sort((a, b) => a - b);
    },
    [gesture === "dragging", box],
  );
  console.log(`${gesture}: median frame ${frames[300].toFixed(1)} ms, 95th percentile ${frames[570].toFixed(1)} ms`);
}
await browser.close();
