// Renews docs/playground.png: the built playground, as a new visitor sees it.
import { execFileSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { chromium } from 'playwright-core';
import { preview } from 'vite';

const pathOf = (relative) => fileURLToPath(new URL(relative, import.meta.url));

const executablePath = execFileSync('which', ['chromium'], { encoding: 'utf8' }).trim();
const browser = await chromium.launch({ executablePath, args: ['--disable-background-networking'] });
const server = await preview({ root: pathOf('.'), preview: { port: 0 } });
try {
  const page = await browser.newPage({ viewport: { width: 1400, height: 800 }, deviceScaleFactor: 1.5 });
  await page.goto(server.resolvedUrls.local[0]);
  await page.locator('main[aria-busy=false]').waitFor();
  await page.screenshot({ path: pathOf('../docs/playground.png'), animations: 'disabled' });
} finally {
  await Promise.all([browser.close(), server.close()]);
}
