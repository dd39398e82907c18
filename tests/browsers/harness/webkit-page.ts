import { PNG } from 'pngjs';
import { Button, Key, Session, WebDriver } from 'selenium-webdriver';
import { Executor, HttpClient } from 'selenium-webdriver/http/index.js';
import { inject } from 'vitest';
import type { Driver } from './page.ts';

const BUTTONS = { left: Button.LEFT, middle: Button.MIDDLE, right: Button.RIGHT };

/** WebDriver's code for a key that is named as in `KeyboardEvent.key`. */
function keyCode(name: string): string {
  if ([...name].length === 1) return name;
  const constant = name === 'Backspace' ? 'BACK_SPACE' : name.replace(/\B[A-Z]/g, '_$&').toUpperCase();
  // WebDriver's ENTER is the one on the number pad.
  const code = name === 'Enter' ? Key.RETURN : Key[constant];
  if (!code) throw new Error(`WebDriver has no key "${name}".`);
  return code;
}

/** Opens a page in WebKit. A window cannot be as small as a test's page, so the page is a frame in the window's corner. */
export async function openInWebKit(url: string, width: number, height: number, pixelRatio: number): Promise<Driver> {
  const session = inject('webkitSessions')[pixelRatio];
  if (!session) throw new Error(`WebKit runs at a pixel ratio of 1 or 2, not ${pixelRatio}.`);
  const driver = new WebDriver(new Session(session.id, {}), new Executor(new HttpClient(session.server)));
  const actions = () => driver.actions({ async: true });

  await driver.get(new URL('/tests/browsers/harness/frame.html', url).href);
  await driver.executeAsyncScript(
    (attributes, onload) =>
      document.body.append(Object.assign(document.createElement('iframe'), attributes, { onload: () => onload() })),
    { src: url, width, height },
  );
  await driver.switchTo().frame(0);
  await driver.executeScript('focus()');

  let pointer = { x: 0, y: 0 };
  function move(x: number, y: number) {
    pointer = { x: Math.round(x), y: Math.round(y) };
    return actions().move({ ...pointer, duration: 0 });
  }
  /** WebKit gives the last frame that it has composited, which may lag. So this waits until two pictures in a row agree. */
  async function settledScreenshot(): Promise<string> {
    let [before, now] = ['', ''];
    for (let tries = 0; tries < 10 && (!now || now !== before); tries++) {
      await driver.executeAsyncScript('requestAnimationFrame(() => requestAnimationFrame(() => arguments[0]()))');
      [before, now] = [now, await driver.takeScreenshot()];
    }
    return now;
  }
  return {
    evaluate: (source) => driver.executeAsyncScript(`${source}.then(arguments[0])`),
    async screenshot() {
      const whole = PNG.sync.read(Buffer.from(await settledScreenshot(), 'base64'));
      const corner = new PNG({ width: width * pixelRatio, height: height * pixelRatio });
      PNG.bitblt(whole, corner, 0, 0, corner.width, corner.height);
      return PNG.sync.write(corner);
    },
    move: (x, y) => move(x, y).perform(),
    button: (direction, button) => actions()[direction === 'down' ? 'press' : 'release'](BUTTONS[button]).perform(),
    click(x, y, button, count) {
      const clicks = move(x, y);
      for (let done = 0; done < count; done++) clicks.press(BUTTONS[button]).release(BUTTONS[button]);
      return clicks.perform();
    },
    wheel: (deltaX, deltaY) => actions().scroll(pointer.x, pointer.y, deltaX, deltaY).perform(),
    key: (direction, key) => actions()[direction === 'down' ? 'keyDown' : 'keyUp'](keyCode(key)).perform(),
    // The next page is in the same window, so no key or button may stay down.
    close: () => driver.actions().clear(),
  };
}
