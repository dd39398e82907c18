/**
 * Lends Chromium's tabs to tests. A new tab in a new context costs more than most tests do, since it fetches and
 * compiles the engine from nothing. So a tab, or at least its context, is used again if the test cannot have changed it.
 */
import {
  type Browser,
  type BrowserContext,
  type BrowserContextOptions,
  chromium,
  type Page,
  type ViewportSize,
} from 'playwright-core';
import { inject } from 'vitest';

/** The members of a page whose effects end with its document. Input is not among them: a tab remembers the mouse. */
const DOCUMENT_ONLY = ['evaluate', 'screenshot', 'waitForFunction', 'waitForTimeout', 'addStyleTag', 'addScriptTag'];

/** The members of a page through which a test can change its context. */
const CONTEXT_WIDE = ['context', 'clock'];

let connection: Promise<Browser> | undefined;

/** What no test is using, by the context's options. */
const idle = new Map<string, { context: BrowserContext; page?: Page }>();

/**
 * A tab that shows nothing. The test gets `handle`, which notes what it uses of `page`. `giveBack` closes the document,
 * and all the rest too unless the page is `healthy`.
 */
export async function borrowPage(viewport: ViewportSize, options: BrowserContextOptions) {
  const key = JSON.stringify(options);
  const kept = idle.get(key);
  idle.delete(key);
  connection ??= chromium.connect(inject('browserEndpoint'));
  const context =
    kept?.context ?? (await (await connection).newContext({ baseURL: inject('serverUrl'), viewport, ...options }));
  context.setDefaultTimeout(60_000);
  const page = kept?.page ?? (await context.newPage());
  if (kept) await page.setViewportSize(viewport);

  const used = new Set<string>();
  const handle = new Proxy(page, {
    get(_, name) {
      const member = page[name];
      if (member !== undefined) used.add(String(name));
      return typeof member === 'function' ? member.bind(page) : member;
    },
  });

  async function giveBack(healthy: boolean) {
    if (!healthy || CONTEXT_WIDE.some((name) => used.has(name))) return context.close();
    const isUnchanged = [...used].every((name) => DOCUMENT_ONLY.includes(name));
    for (const event of ['console', 'pageerror', 'crash']) page.removeAllListeners(event);
    // An address of the same origin keeps the tab's process, with its compiled code.
    await (isUnchanged ? page.goto('/empty') : page.close());
    await idle.get(key)?.context.close();
    idle.set(key, { context, page: isUnchanged ? page : undefined });
  }
  return { page, handle, giveBack };
}
