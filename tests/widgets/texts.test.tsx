import { getActor, Text } from 'troupe-engine';
import * as react from 'troupe-engine/react';
import { expect, test } from 'vitest';
import { expectRefusal } from '../headless.ts';
import { openScene } from '../react/scene.ts';
import { textStage } from '../text/measuring.ts';
import { CLASSES, PLACES, showAt, TEXTS } from './texts.ts';

/** What each visible text on a stage shows, if it has no styled spans. Widgets' own parts are not among `children`. */
function plainTexts(stage) {
  const actors = Array.from({ length: 200 }, (_, entity) => getActor(stage.world, entity));
  const texts = actors.filter(
    (actor) => actor instanceof Text && actor.mapped && actor.spans.every((span) => typeof span === 'string'),
  );
  return texts.map(({ text, placeholder }) => text || placeholder);
}

test.each(Object.keys(PLACES))(
  '%s shows any text letter for letter, and refuses one that is too long',
  async (place) => {
    const stage = await textStage();
    const [name, propsWith] = PLACES[place];
    for (const text of TEXTS) {
      const { box } = showAt(stage, place, text);
      expect(plainTexts(stage)).toContain(text);
      box.destroy();
    }
    const { widget } = showAt(stage, place, 'Short');
    const { actors } = stage.stats;
    const tooLong = propsWith('a'.repeat(100_001));
    expectRefusal(() => new CLASSES[name](stage, tooLong), 'limit', '100000 characters');
    expectRefusal(() => widget.set(tooLong), 'limit', '100000 characters');
    expect(stage.stats.actors).toBe(actors);
    for (const [key, value] of Object.entries(propsWith('Short'))) expect(widget[key]).toEqual(value);
    expect(plainTexts(stage)).toContain('Short');
  },
);

test.each(['Text', 'Label', 'Button', 'Checkbox'])(
  "React's children of a %s are shown letter for letter",
  async (name) => {
    const { render, stage } = await openScene();
    const Component = { ...react }[name];
    for (const text of TEXTS) {
      render(<Component>1{text}</Component>);
      expect(plainTexts(stage)).toContain(`1${text}`);
    }
  },
);
