import * as troupe from 'troupe-engine';
import * as widgets from 'troupe-engine/widgets';
import { expect, test } from 'vitest';
import { isLong } from '../fuzzing.ts';
import { textStage } from '../text/measuring.ts';
import { sweeps } from './sweep/index.ts';
import { build, runSweeps } from './sweep/run.ts';

/** The properties that no sweep has, by the reason. */
const UNSWEPT = {
  'It shows nothing by itself': `Actor.name Actor.childProperties AlignConstraint.name Stage.textureBudget Stage.reactive`,
  'It only says what later input does': `Actor.actions Actor.tabIndex Actor.focusScope ScrollActor.bounce ScrollView.snap
    Stage.motionEvents Stage.mergeMotion Text.selectable Text.maxLength Text.inputMode
    TextField.tabIndex TextField.editable TextField.selectable TextField.maxLength TextField.inputMode`,
  'It shows only in motion': `Actor.transition Flipbook.fps Flipbook.durations Flipbook.loop Flipbook.playing
    Stage.timeScale Stage.paused Stage.reducedMotion Text.caretBlink TextField.caretBlink Tooltip.delay Toast.duration
    Wobbly.columns Wobbly.rows Wobbly.stiffness Wobbly.friction Wobbly.range`,
  'The engine sets it': `Actor.hovered Actor.pressed Actor.focusVisible Flipbook.content Tabs.pages`,
  'It acts on the web page': `Actor.focusRing Stage.focusRing Stage.keyFocus Stage.title Stage.fullscreen`,
  "It needs a stage in another renderer's context": `TextureContent.texture TextureContent.width TextureContent.height
    TextureContent.flipY TextureContent.colorSpace TextureContent.premultipliedAlpha`,
  'A change closes the menu': 'Menu.items',
};

test('changing any one property of layout gives the boxes and picks of a fresh scene', async () => {
  expect(runSweeps(await textStage({ width: 96, height: 72 }), sweeps.layouts, isLong ? undefined : 2)).toEqual([]);
});

test('every property of what a scene is made of has a sweep, or a reason to have none', async () => {
  const stage = await textStage();
  const swept = new Set();
  const classes = new Set([troupe.Actor]);
  for (const { scenes, values } of Object.values(sweeps).flat()) {
    for (const { target } of scenes.map((scene) => build(stage, 'on the stage', scene))) {
      classes.add(target.constructor);
      for (const name in values) swept.add(target.$properties.get(name));
    }
  }
  const { Actor, Constraint, Effect, LayoutManager, ImageContent } = troupe;
  const bases = [Actor, Constraint, Effect, LayoutManager, Object.getPrototypeOf(ImageContent)];
  for (const each of Object.values({ ...troupe, ...widgets })) {
    if (bases.some((Base) => each.prototype instanceof Base)) classes.add(each);
  }
  // A property that several classes inherit is one object, and goes by the first of them.
  const unswept = new Map();
  for (const { $className, prototype } of classes) {
    for (const [name, property] of prototype.$properties ?? []) {
      if (!swept.has(property) && !unswept.has(property)) unswept.set(property, `${$className}.${name}`);
    }
  }
  expect([...unswept.values()].sort()).toEqual(
    Object.values(UNSWEPT)
      .flatMap((names) => names.split(/\s+/))
      .sort(),
  );
});
