import { readFile } from 'node:fs/promises';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { join } from 'node:path';
import { chromium } from 'playwright-core';
import { chromiumPath, OFFLINE, SOFTWARE_RENDERING } from '../browser/harness/chromium.ts';
import { fontEnvironment } from '../browser/harness/fonts.ts';

/** All that the engine may need of a content security policy. */
export const STRICT = "default-src 'none'; script-src 'self' 'wasm-unsafe-eval'";

/** Serves a folder on loopback, to a browser of its own. */
export async function openSite(folder: string) {
  let home = { html: '', policy: '' };
  const server = createServer(async ({ url }, response) => {
    if (url === '/') {
      response.writeHead(200, { 'content-type': 'text/html', 'content-security-policy': home.policy }).end(home.html);
    } else {
      const script = await readFile(join(folder, new URL(url, 'file:').pathname)).catch(() => undefined);
      response.writeHead(script ? 200 : 204, { 'content-type': 'text/javascript' }).end(script);
    }
  });
  await new Promise<void>((resolve) => server.listen(0, '127.0.0.1', resolve));
  const browser = await chromium.launch({
    executablePath: chromiumPath(),
    args: [...SOFTWARE_RENDERING, ...OFFLINE],
    env: await fontEnvironment(),
  });

  /** Opens a page with a canvas and this markup. `errors` fills as the page reports them. */
  async function open(markup: string, policy = STRICT) {
    home = { html: `<!doctype html><meta charset="utf-8"><canvas></canvas>${markup}`, policy };
    const page = await browser.newPage({ viewport: { width: 600, height: 300 } });
    const errors = [];
    page.on('pageerror', (error) => errors.push(error.message));
    page.on('console', (message) => message.type() === 'error' && errors.push(message.text()));
    await page.goto(`http://127.0.0.1:${(server.address() as AddressInfo).port}/`);
    return { page, errors };
  }

  return {
    open,
    /** Loads these script tags. Returns what `window.result` settles to, and the page's errors. */
    async visit(scripts: string, policy = STRICT) {
      const { page, errors } = await open(scripts, policy);
      const result = await page.evaluate(() => window.result?.catch(({ code, message }) => ({ code, message })));
      await page.close();
      return { result, errors };
    },
    async close() {
      await browser.close();
      server.close();
    },
  };
}
