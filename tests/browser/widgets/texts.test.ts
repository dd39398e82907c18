import { expect, test } from 'vitest';
import { PLACES, TEXTS } from '../../widgets/texts.ts';
import { openPage } from '../harness/index.ts';

test("users' text stays text in the mirror and in the inspector", async () => {
  const page = await openPage({ width: 800, height: 500, onDemand: true });
  await page.evaluate(async () => {
    window.texts = await importModule('/tests/widgets/texts.ts');
    window.stage = await troupe.createStage({ canvas, clock: 'manual', reducedMotion: true });
    /** Each text, value and attribute below a root, and the elements there that markup would have made. */
    window.read = (root) => {
      const elements = [...root.querySelectorAll('*')];
      const said = elements.flatMap((each) => [
        each.textContent,
        each.value,
        ...[...each.attributes].map((it) => it.value),
      ]);
      return { said, parsed: root.querySelectorAll('img, script, b, [color], [onerror]').length };
    };
  });
  const missing = await page.evaluate(
    ([places, all]) => {
      const missing = [];
      const check = (place, text, actor) => {
        stage.tick(1000);
        const { said, parsed } = read(document.body.querySelector('canvas + *'));
        if (parsed || !said.includes(text)) missing.push(`${place}: ${text.slice(0, 20)}`);
        actor.destroy();
      };
      for (const text of all) {
        for (const place of places) check(place, text, texts.showAt(stage, place, text).box);
        for (const props of [
          { role: 'button', accessibleName: text },
          { role: 'heading', accessibleName: text },
          { role: 'slider', accessibleState: { description: text } },
          { role: 'slider', accessibleState: { valueText: text } },
        ]) {
          check(Object.keys(props.accessibleState ?? props), text, new troupe.Actor(stage, props));
        }
      }
      return missing;
    },
    [Object.keys(PLACES), TEXTS],
  );
  expect(missing).toEqual([]);

  await page.evaluate(async () => {
    window.inspector = (await importModule('/engine/addons/inspector/index.ts')).inspect(stage);
  });
  for (const text of TEXTS) {
    await page.evaluate((text) => {
      const parent = new troupe.Actor(stage, { name: text, layout: new troupe.FlexLayout() });
      inspector.selected = new troupe.Text(parent, { name: text, text, accessibleName: text });
      stage.tick(1000);
    }, text);
    // The inspector shows a string as code would have it, in quotes, and may cut it short.
    const start = JSON.stringify(text).slice(0, 20);
    await expect.poll(() => page.getByRole('treeitem', { selected: true }).textContent()).toContain(start);
    await expect.poll(() => page.locator('tr:has(th:text-is("text")) td').last().textContent()).toContain(start);
    expect(await page.locator('body').locator('img, b:text-is("bold"), [color], [onerror]').count()).toBe(0);
  }
  expect(await page.evaluate(() => window.wasRun)).toBeUndefined();
});
