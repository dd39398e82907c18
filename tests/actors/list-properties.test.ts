import {
  Actor,
  assignedValue,
  BoxLayout,
  defineProperties,
  GridLayout,
  hasListeners,
  listProperties,
  numberType,
  ShaderEffect,
} from 'troupe-engine';
import { expect, test } from 'vitest';
import { expectRefusal, headless } from '../headless.ts';

const namesOf = (owner) => listProperties(owner).map(({ name }) => name);

test('a class and its objects list the same properties, with their types', () => {
  expect(namesOf(BoxLayout)).toEqual(expect.arrayContaining(['orientation', 'spacing', 'homogeneous', 'packStart']));
  expect(namesOf(new BoxLayout())).toEqual(namesOf(BoxLayout));
  const types = Object.fromEntries(listProperties(BoxLayout).map(({ name, type }) => [name, type]));
  expect(types.orientation.choices).toEqual(['horizontal', 'vertical']);
  expect([types.spacing.name, types.spacing.range]).toEqual(['length', { min: 0 }]);
});

test('a subclass lists its own properties after the inherited ones, and each only once', () => {
  class Gauge extends Actor {
    static {
      defineProperties(Gauge, {
        level: { type: numberType(), initial: 0 },
        margin: { type: numberType(), initial: 0 },
      });
    }
  }
  expect(namesOf(Gauge)).toEqual([...namesOf(Actor), 'level']);
  expect(listProperties(Gauge).find(({ name }) => name === 'margin').type.name).toBe('number');
});

test('placements, uniforms and the stage list theirs, and every listed property can be read', async () => {
  const stage = await headless();
  const child = new Actor(new Actor(stage, { layout: new GridLayout() }));
  expect(namesOf(child.placement)).toEqual(['column', 'row', 'columnSpan', 'rowSpan']);
  expect(namesOf(new ShaderEffect({ uniforms: { glow: 1 } }).uniforms)).toEqual(['glow']);
  expect(namesOf(stage)).toContain('fontSize');
  expect(namesOf(child).filter((name) => child[name] === undefined)).toEqual([]);
});

test.each([null, 'Actor', {}, Date, () => {}])('%s has no properties to list', (owner) => {
  expectRefusal(() => listProperties(owner), 'invalid-value', 'listProperties');
});

test('a shorthand lists its parts', () => {
  const parts = Object.fromEntries(listProperties(Actor).map(({ name, parts }) => [name, parts]));
  expect([parts.scale, parts.scaleX]).toEqual([['scaleX', 'scaleY'], undefined]);
});

test('an assigned value keeps its unit, its percentage, or that it is unset', async () => {
  const actor = new Actor(await headless(), { x: '2em', width: '50%', height: 7, opacity: 0.5 });
  const values = ['x', 'y', 'width', 'height', 'opacity'].map((name) => assignedValue(actor, name));
  expect(values).toEqual(['2em', 'auto', '50%', 7, 0.5]);
  expectRefusal(() => assignedValue(actor, 'widht'), 'unknown-property', 'width');
});

test('every length of an actor that is restored from its assigned value follows the font size again', async () => {
  const stage = await headless();
  const lengths = listProperties(Actor).filter(
    ({ type }) => type.parse('2em') !== undefined && /length|margin/.test(type.name),
  );
  expect(lengths.map(({ name }) => name)).toEqual(
    expect.arrayContaining(['x', 'maxHeight', 'padding', 'cornerRadiusTopLeft']),
  );
  const cases = [...lengths.map(({ name }) => [name, '2em']), ['margin', ['1em', 3]], ['cornerRadius', ['1em', 3]]];
  for (const [name, value] of cases) {
    stage.fontSize = 16;
    const [kept, restored] = [new Actor(stage, { [name]: value }), new Actor(stage, { [name]: value })];
    const assigned = assignedValue(restored, name);
    restored.set({ [name]: 5 }).set({ [name]: assigned });
    stage.fontSize = 20;
    expect(restored[name], name).toEqual(kept[name]);
    expect([restored[name]].flat()[0], name).toBe(value === '2em' ? 40 : 20);
  }
});

test('the assigned value of corners that differ restores them', async () => {
  const actor = new Actor(await headless(), { cornerRadius: [1, 2, 3, 4] });
  const cornerRadius = assignedValue(actor, 'cornerRadius');
  actor.set({ cornerRadius: 9 }).set({ cornerRadius });
  expect([actor.cornerRadiusTopLeft, actor.cornerRadiusBottomLeft]).toEqual([1, 4]);
});

test('an object has listeners until the last has unsubscribed', () => {
  const layout = new BoxLayout();
  const unsubscribe = layout.on('notify:spacing', () => {});
  expect([undefined, 'notify:spacing', 'notify:packStart'].map((name) => hasListeners(layout, name))).toEqual([
    true,
    true,
    false,
  ]);
  unsubscribe();
  expect(hasListeners(layout)).toBe(false);
});
