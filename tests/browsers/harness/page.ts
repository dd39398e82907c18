import { mkdirSync, writeFileSync } from 'node:fs';
import { dirname } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { inject } from 'vitest';
import { openInFirefox } from './firefox-page.ts';
import { openInWebKit } from './webkit-page.ts';

type Button = 'left' | 'middle' | 'right';

/** What an engine's client library does for one open page. */
export interface Driver {
  /** Runs an expression that gives a promise of a string. */
  evaluate(source: string): Promise<string>;
  /** The viewport as a PNG file. */
  screenshot(): Promise<Uint8Array>;
  move(x: number, y: number): Promise<void>;
  button(direction: 'down' | 'up', button: Button): Promise<void>;
  click(x: number, y: number, button: Button, count: number): Promise<void>;
  wheel(deltaX: number, deltaY: number): Promise<void>;
  key(direction: 'down' | 'up', key: string): Promise<void>;
  close(): Promise<void>;
}

function mouseOf(driver: Driver) {
  let at = [0, 0];
  const mouse = {
    async move(x: number, y: number, { steps = 1 } = {}) {
      const [fromX, fromY] = at;
      at = [x, y];
      for (let step = 1; step <= steps; step++) {
        await driver.move(fromX + ((x - fromX) * step) / steps, fromY + ((y - fromY) * step) / steps);
      }
    },
    down: ({ button = 'left' as Button } = {}) => driver.button('down', button),
    up: ({ button = 'left' as Button } = {}) => driver.button('up', button),
    click(x: number, y: number, { button = 'left' as Button, clickCount = 1 } = {}) {
      at = [x, y];
      return driver.click(x, y, button, clickCount);
    },
    dblclick: (x: number, y: number) => mouse.click(x, y, { clickCount: 2 }),
    wheel: driver.wheel,
  };
  return mouse;
}

function keyboardOf(driver: Driver) {
  const keyboard = {
    down: (key: string) => driver.key('down', key),
    up: (key: string) => driver.key('up', key),
    async press(chord: string) {
      const keys = chord.split(/\+(?!$)/);
      for (const key of keys) await keyboard.down(key);
      for (const key of keys.toReversed()) await keyboard.up(key);
    },
    async type(text: string) {
      for (const character of text) await keyboard.press(character);
    },
  };
  return keyboard;
}

/** Runs code in the page. The argument and the result travel as JSON. */
async function evaluate(driver: Driver, code: string | ((argument: never) => unknown), argument?: unknown) {
  const call = typeof code === 'string' ? code : `(${code})(${JSON.stringify(argument)})`;
  const { value, error } = JSON.parse(
    await driver.evaluate(`(async () => JSON.stringify({ value: await ${call} }))()
      .catch((error) => JSON.stringify({ error: error + '\\n' + error?.stack }))`),
  );
  if (error) throw new Error(error);
  return value;
}

/** Opens a page in Firefox or WebKit. It has the part of Playwright's `Page` that tests may use in every engine. */
export async function openPortablePage(path: string, { width, height, pixelRatio }) {
  const open = inject('engine') === 'firefox' ? openInFirefox : openInWebKit;
  const driver = await open(new URL(path, inject('serverUrl')).href, width, height, pixelRatio);
  const askRecorder = (name: string) =>
    evaluate(driver, `import('/tests/browsers/harness/page-errors.ts').then((recorder) => recorder.${name}())`);
  await askRecorder('recordErrors');
  const page = {
    evaluate: (code, argument) => evaluate(driver, code, argument),
    mouse: mouseOf(driver),
    keyboard: keyboardOf(driver),
    waitForTimeout: sleep,
    addStyleTag: ({ content }) =>
      page.evaluate((textContent) => {
        document.head.append(Object.assign(document.createElement('style'), { textContent }));
      }, content),
    async screenshot({ path }) {
      const bytes = Buffer.from(await driver.screenshot());
      mkdirSync(dirname(path), { recursive: true });
      writeFileSync(path, bytes);
      return bytes;
    },
  };
  return { page, close: () => askRecorder('recordedErrors').finally(driver.close) };
}
