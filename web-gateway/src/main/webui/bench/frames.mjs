// Times the catalog page while its map is zoomed and moved. Usage: node bench/frames.mjs STACK_JSON BROWSER
import { readFileSync } from "node:fs";
import { chromium } from "@playwright/test";

const [stackFile, executablePath] = process.argv.slice(2);
const { gateway, users } = JSON.parse(readFileSync(stackFile, "utf8"));
const browser = await chromium.launch({ executablePath, args: ["--disable-gpu"] });
const page = await browser.newPage({ viewport: { width: 1400, height: 900 } });

await page.goto(`${gateway}/#/catalog`);
await page.getByLabel("User name").fill(users[0].username);
await page.getByLabel("API key").fill(users[0].apiKey);
await page.keyboard.press("Enter");
const map = page.getByRole("img", { name: /matching vessels/ });
await map.waitFor();
const start = performance.now();
await page.reload();
await map.waitFor();
await page.getByRole("rowheader").first().waitFor();
console.log(await page.getByText(/ vessels on /).textContent());
console.log(`Loaded in ${Math.round(performance.now() - start)} ms`);

const box = await map.boundingBox();
await page.mouse.move(box.x + box.width * 0.53, box.y + box.height * 0.2);
for (const zoom of [1, 4, 16]) {
  if (zoom > 1) {
    const finer = page.waitForResponse(/catalog\/points/);
    await page.mouse.wheel(0, -1000);
    await (await finer).finished();
  }
  const frames = await map.evaluate(async (canvas) => {
    const times = [];
    for (let frame = 0; frame < 120; frame++) {
      canvas.dispatchEvent(
        new KeyboardEvent("keydown", { key: frame % 2 ? "ArrowLeft" : "ArrowRight", bubbles: true }),
      );
      times.push(await new Promise(requestAnimationFrame));
    }
    return times
      .slice(1)
      .map((time, i) => time - times[i])
      .sort((a, b) => a - b);
  });
  console.log(`Zoom ${zoom}: median frame ${frames[59].toFixed(1)} ms, 95th percentile ${frames[113].toFixed(1)} ms`);
}
await browser.close();
