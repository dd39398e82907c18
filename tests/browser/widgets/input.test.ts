import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { expect, test } from 'vitest';
import { openPage, screenshot } from '../harness/index.ts';
import { fingers } from '../touch.ts';

/** A page with one of each widget as `all`. `taken()` empties the log of changes after two frames. */
async function openWidgets({ textDirection = 'ltr', automated = true, ...options } = {}) {
  const page = await openPage({ width: 360, height: 680, onDemand: true, ...options });
  if (!automated) await page.evaluate(() => void Object.defineProperty(navigator, 'webdriver', { value: false }));
  await page.evaluate(async (textDirection) => {
    window.scenes = await importModule('/tests/browser/widgets/scenes.ts');
    window.stage = await troupe.createStage({ canvas, backgroundColor: '#14161c', textDirection, reducedMotion: true });
    window.log = [];
    window.all = scenes.everyWidget(stage, log);
  }, textDirection);
  const taken = () =>
    page.evaluate(async () => {
      for (let frame = 0; frame < 2; frame++) await new Promise(requestAnimationFrame);
      return log.splice(0).join(', ');
    });
  await taken();
  const role = (name: string) => {
    const [kind, label] = name.split(':');
    return page.getByRole(kind, { name: label, exact: true });
  };
  return { page, taken, role };
}

const PRESSES = `button:Play switch:Music checkbox:Hints radio:Hard combobox:Fruit option:Cherry tab:Two button:Game
  menuitem:Load button:Quit button:Yes`.split(/\s+/);
const PRESSED = 'button, toggle true, checkbox true, radios Hard, select Cherry, tabs 1, menu Load, dialog yes';

test("a mouse operates every widget, in a user's browser, where it meets only the canvas", async () => {
  const { page, taken, role } = await openWidgets({ automated: false });
  for (const name of PRESSES) await role(name).click({ force: true });
  expect(await page.evaluate(() => document.elementFromPoint(150, 40).localName)).toBe('canvas');
  expect(await taken()).toBe(PRESSED);
  const { x, y, width, height } = await role('slider:Volume').boundingBox();
  await page.mouse.move(x + 10 + 0.2 * (width - 20), y + height / 2);
  await page.mouse.down();
  await page.mouse.move(x + width + 15, y + 90);
  await page.mouse.up();
  expect(await taken()).toBe('slider 20, slider 100');
  const field = await page.evaluate(() => all.field.set({ height: 70 }).stageVertices()[0]);
  await taken();
  await page.mouse.click(field.x + 4, field.y + 3);
  await page.keyboard.type('Al');
  expect(await taken()).toBe('field A, field Al');
  await role('button:Play').hover({ force: true });
  await role('tooltip:Starts a game').waitFor();
});

test('a finger operates every widget, right to left', async () => {
  const { page, taken, role } = await openWidgets({ hasTouch: true, textDirection: 'rtl' });
  for (const name of [...PRESSES, 'textbox:Name']) await role(name).tap();
  await page.keyboard.type('A');
  expect(await taken()).toBe(`${PRESSED}, field A`);
  const { x, y, width, height } = await role('slider:Volume').boundingBox();
  const at = (share): [number, number] => [x + 10 + share * (width - 20), y + height / 2];
  const hand = await fingers(page);
  await page.touchscreen.tap(...at(0.2));
  expect(await taken()).toBe('slider 80');
  await hand.stroke([at(0.2)], [at(0.9)]);
  expect(await taken()).toMatch(/slider 10$/);
  // A stroke across the slider is not the slider's.
  await hand.stroke([at(0.5)], [[at(0.5)[0], y - 120]]);
  await hand.down([150, 40]);
  await role('tooltip:Starts a game').waitFor();
  await hand.up();
  expect(await taken()).toBe('');
});

test('the keyboard operates every widget, each of which is one stop', async () => {
  const { page, taken } = await openWidgets();
  const type = async (keys: string) => {
    for (const key of keys.split(' ')) await page.keyboard.press(key);
    return taken();
  };
  expect(await type('Tab Enter Tab Space Tab Space')).toBe('button, toggle true, checkbox true');
  expect(await type('Tab ArrowDown ArrowRight')).toBe('radios Hard, radios Easy');
  expect(await type('Tab ArrowRight ArrowDown PageUp End Home')).toBe(
    'slider 55, slider 50, slider 60, slider 100, slider 0',
  );
  expect(await type('Tab ArrowDown ArrowDown Escape Enter End Enter b Tab')).toBe('select Cherry, select Banana');
  expect(await type('h i Tab ArrowLeft Home')).toBe('field h, field hi, tabs 2, tabs 0');
  expect(await type('Tab ArrowUp ArrowUp Enter Space e Enter Enter Escape')).toBe('menu Load, menu Erase');
  expect(await type('Tab Enter Tab Tab Escape Space Space')).toBe('dialog undefined, dialog yes');
  expect(await page.evaluate(() => document.activeElement.ariaLabel)).toBe('Quit');
});

test('a gamepad reaches and operates every widget, and is trapped by none', async () => {
  const { page, taken } = await openWidgets();
  // Chromium has no way to emulate a gamepad, so the page is given one.
  await page.evaluate(() => {
    window.pad = { mapping: 'standard', buttons: Array.from({ length: 16 }, () => ({ pressed: false })), axes: [0, 0] };
    navigator.getGamepads = () => [pad];
    dispatchEvent(new Event('gamepadconnected'));
  });
  const push = async (names: string) => {
    await page.evaluate(async (names) => {
      for (const name of names.split(' ')) {
        const button = pad.buttons[{ A: 0, B: 1, R1: 5, up: 12, down: 13, left: 14, right: 15 }[name]];
        for (const type of ['keydown', 'keyup']) {
          button.pressed = type === 'keydown';
          await new Promise((resolve) => stage.on(type, resolve, { once: true, capture: true }));
        }
      }
    }, names);
    return taken();
  };
  expect(await push('down A down A down A')).toBe('button, toggle true, checkbox true');
  expect(await push('down down A down left')).toBe('radios Hard, slider 45');
  expect(await push('down A down B A down down A')).toBe('select Cherry');
  expect(await push('down down right R1')).toBe('tabs 1, tabs 2');
  expect(await push('down A down A down A B A A')).toBe('menu Load, dialog undefined, dialog yes');
});

test('a screen reader operates every widget and is told its state, and axe finds no fault', async () => {
  const { page, taken, role } = await openWidgets();
  await page.evaluate(readFileSync(createRequire(import.meta.url).resolve('axe-core/axe.min.js'), 'utf8'));
  const faults = () =>
    page.evaluate(async () => {
      const { violations } = await axe.run(canvas.nextElementSibling, { rules: { region: { enabled: false } } });
      return violations.map(({ id, nodes }) => `${id}: ${nodes[0].html}`);
    });
  await page.evaluate(() => scenes.showToast(stage, 'Saved', { duration: 0 }) && all.tooltip.show());
  await role('status').getByText('Saved').waitFor();
  expect(await faults()).toEqual([]);
  for (const name of PRESSES) {
    // Assistive technology presses an element without a pointer.
    await role(name).dispatchEvent('click');
    if (!/combobox|Game|Quit/.test(name)) continue;
    await page.locator('[role=listbox], [role=menu], [role=dialog]').waitFor();
    expect(await faults(), name).toEqual([]);
    if (!name.startsWith('combobox')) continue;
    const active = await role(name).getAttribute('aria-activedescendant');
    expect(await page.locator(`#${active}`).getAttribute('aria-label')).toBe('Apple');
  }
  expect(await taken()).toBe(PRESSED);
  await role('textbox:Name').fill('Al');
  await page.evaluate(() => all.tooltip.close());
  expect(await taken()).toBe('field Al');
  expect(await page.locator('canvas + div').ariaSnapshot()).toBe(`- button "Play"
- switch "Music" [checked]
- checkbox "Hints" [checked]
- radiogroup "Level":
  - radio "Easy"
  - radio "Locked" [disabled]
  - radio "Hard" [checked]
- slider "Volume"
- progressbar "Loading"
- combobox "Fruit": Cherry
- textbox "Name":
  - /placeholder: Your name
  - text: Al
- tablist:
  - tab "One"
  - tab "Two" [selected]
  - tab "Three"
- tabpanel "Two":
  - paragraph: Page Two
- button "Game"
- button "Quit"
- status: Saved`);
  await page.evaluate(() => void all.column.set({ disabled: true }));
  await taken();
  expect([await faults(), await role('textbox:Name').isDisabled()]).toEqual([[], true]);
});

test('open popups ask for no frames while nothing changes', async () => {
  const { page } = await openWidgets();
  const frames = await page.evaluate(async () => {
    const wait = () => new Promise((resolve) => setTimeout(resolve, 300));
    const dialog = scenes.settings(stage);
    dialog.show();
    new scenes.Select(dialog, { options: ['A', 'B'] }).show();
    scenes.showToast(stage, 'Saved', { duration: 0 });
    let count = 0;
    troupe.addSystem(stage.world, 'announce', () => void count++);
    for (let tries = 0; tries < 10 && (count || !tries); tries++) {
      count = 0;
      await wait();
    }
    return count;
  });
  expect(frames).toBe(0);
});

test('each theme paints the widgets in its colours, and one that is set again looks as it first did', async () => {
  const page = await openPage({ width: 1060, height: 700 });
  await page.evaluate(async () => {
    window.scenes = await importModule('/tests/browser/widgets/scenes.ts');
    window.stage = await troupe.createStage({ canvas, clock: 'manual', layout: new troupe.FlexLayout({ gap: 20 }) });
    window.themes = [scenes.darkTheme, scenes.lightTheme, scenes.pixelTheme];
    window.columns = themes.map((theme) => {
      const all = scenes.everyWidget(stage, [], { backgroundColor: theme.tokens.background });
      scenes.setTheme(all.column, theme);
      all.toggle.checked = all.checkbox.checked = true;
      all.button.icon = scenes.coin();
      return all;
    });
    columns[1].slider.focus();
    for (const ms of [0, 500, 500]) stage.tick(ms);
  });
  const first = await screenshot(page, 'widgets-themes');
  const faces = await page.evaluate(() => columns.map(({ quit }) => quit.localToStage(30, quit.height / 2)));
  expect(faces.map(({ x, y }) => first.at(Math.round(x), Math.round(y)))).toEqual([
    [0xcf, 0x37, 0x41],
    [0xc9, 0x2a, 0x35],
    [0xb1, 0x32, 0x46],
  ]);
  const differences = await page.evaluate(() => {
    const before = stage.readPixels().data;
    for (const step of [0, 1, 2]) {
      for (const [index, { column }] of columns.entries()) {
        scenes.setTheme(column, themes[(index + step + 1) % 3]);
      }
      // What has moved is snapped to whole pixels once it rests.
      for (const ms of [16, 500, 500]) stage.tick(ms);
    }
    const { data, width } = stage.readPixels();
    const first = data.findIndex((byte, index) => byte !== before[index]);
    return first < 0 ? 'none' : `from ${(first >> 2) % width}, ${Math.floor(first / 4 / width)}`;
  });
  expect(differences).toBe('none');
});
