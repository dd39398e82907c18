import { BinLayout, Box, Rect, ScrollActor, Text } from 'troupe-engine';
import { Tabs } from 'troupe-engine/widgets';
import { describe, expect, test } from 'vitest';
import { FrontEnd } from '../../demos/front-end/front-end.ts';
import { arabic } from '../../demos/inventory/languages/arabic.ts';
import { english } from '../../demos/inventory/languages/english.ts';
import { Game } from '../../demos/inventory/rules/game.ts';
import { createItems } from '../../demos/inventory/rules/items.ts';
import { shapeOf } from '../../demos/inventory/view/context.ts';
import { buildScreen } from '../../demos/inventory/view/screen.ts';
import { press } from '../input/devices.ts';
import { textStage } from '../text/measuring.ts';

/** The least size of a target for a pointer, by WCAG 2.2. */
const MIN_TARGET = 24;

const rectOf = (actor) => Box.toRect(Box.fromVertices(actor.stageVertices()));
const nameOf = (actor) => `${actor} "${actor.accessibleName || actor.text || ''}"`;
/** The actors that show in a subtree, with the widgets' internal parts. */
const shownIn = (root) => root.$world.handles.filter((actor) => actor?.mapped && root.contains(actor));
const isScrolled = ({ parent }) => !!parent && (parent instanceof ScrollActor || isScrolled(parent));

/** What is wrong with the controls and texts in a subtree, once it has come to rest. */
function faultsIn(root) {
  const { stage } = root;
  stage.tick(0);
  stage.tick(2000);
  const parts = shownIn(root).filter((actor) => actor.focusable || (actor instanceof Text && actor.text));
  const rects = parts.map(rectOf);
  const faults = [];
  for (const [index, actor] of parts.entries()) {
    const rect = rects[index];
    // What scrolls may lie above or below the stage, but not beside it.
    const held = isScrolled(actor) ? { ...rect, y: 0, height: 1 } : rect;
    if (!Rect.contains(Rect.inset(rectOf(stage), -0.5), held)) faults.push(`${nameOf(actor)} is off the stage`);
    const isSmall = Math.min(rect.width, rect.height) < MIN_TARGET;
    if (actor.focusable && isSmall) faults.push(`${nameOf(actor)} is too small`);
    for (const [at, other] of parts.slice(0, index).entries()) {
      // The cursor of the inventory lies over its items.
      const isCursor = actor.role === 'option' || other.role === 'option';
      if (isCursor || other.contains(actor) || actor.contains(other) || isScrolled(actor) !== isScrolled(other))
        continue;
      const shared = Rect.intersection(rect, rects[at]);
      if (shared?.width > 1 && shared.height > 1) faults.push(`${nameOf(actor)} overlaps ${nameOf(other)}`);
    }
  }
  expect(parts.length).toBeGreaterThan(3);
  return faults;
}

// These are the stages that the demos' panel leaves in windows of 390 × 780, 768 × 480 and 1,920 × 1,080.
describe.each([
  [390, 718],
  [528, 480],
  [1600, 1080],
])('on a stage of %i × %i, every control is on the stage, large enough and clear of the others', (width, height) => {
  test.each([english, arabic])('in the inventory in $code, with its dialog and its letter pad', async (words) => {
    const stage = await textStage({ width, height, layout: new BinLayout() });
    buildScreen(stage, { game: new Game(createItems(30)), words, shape: shapeOf(stage) }, () => {});
    expect(faultsIn(stage)).toEqual([]);
    press(stage, 'ArrowDown');
    for (const key of ['Enter', 'GamepadSelect']) {
      press(stage, key, { code: key });
      expect(faultsIn(shownIn(stage).find(({ role }) => role === 'dialog'))).toEqual([]);
      press(stage, 'Escape');
    }
  });

  test.each(['Dark', 'Pixel'])('in each screen of the front end, in the theme %s', async (theme) => {
    const stage = await textStage({ width, height });
    const frontEnd = new FrontEnd(stage);
    frontEnd.setTheme(theme);
    expect(faultsIn(stage)).toEqual([]);
    for (const name of frontEnd.screenNames) {
      frontEnd.show(name);
      const tabs = shownIn(stage).find((actor) => actor instanceof Tabs);
      for (let selected = 0; selected < (tabs?.pages.length ?? 1); selected++) {
        tabs?.set({ selected });
        expect(faultsIn(stage), name).toEqual([]);
      }
    }
  });
});
