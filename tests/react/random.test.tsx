import fc from 'fast-check';
import { createElement, Fragment } from 'react';
import * as troupe from 'troupe-engine';
import * as react from 'troupe-engine/react';
import { expect, test } from 'vitest';
import { runs, timeout } from '../fuzzing.ts';
import { openScene } from './scene.ts';

const [classes, components] = [{ ...troupe }, { ...react }];
const oneOf = fc.constantFrom;
const some = (model) => fc.record(model, { requiredKeys: [] });
const size = oneOf(10, 25, '2em', '50%');

const actorProps = some({
  x: size,
  width: size,
  height: size,
  margin: oneOf(1, [2, 3]),
  marginTop: oneOf(4, 5),
  padding: oneOf(1, 2),
  paddingLeft: oneOf(3, 6),
  scale: oneOf(2, 3),
  scaleY: oneOf(0.5, 4),
  opacity: oneOf(0.25, 0.5),
  backgroundColor: oneOf('red', 'blue'),
  visible: fc.boolean(),
  reactive: fc.boolean(),
  clipToAllocation: fc.boolean(),
  xExpand: fc.boolean(),
  onClicked: oneOf(() => {}),
  onPointerDown: oneOf(() => {}),
  transition: oneOf({ duration: 50 }),
  enter: oneOf({ opacity: 0 }, { width: 0 }),
  exit: oneOf({ opacity: 0 }),
});

const textProps = some({
  font: oneOf('10px Cousine', 'bold 14px Cousine'),
  fontSize: oneOf(8, 20),
  text: oneOf('a', 'bb cc'),
  spans: oneOf(['d', { text: 'e', color: 'red' }]),
});

/** A class's name and its props. It becomes an inline object or a child, as `inline` says. */
const attachment = (names, props) => fc.record({ name: oneOf(...names), props: some(props), inline: fc.boolean() });

const { tree } = fc.letrec((tie) => ({
  tree: fc.uniqueArray(tie('node'), { maxLength: 4, selector: ({ key }) => key, depthIdentifier: 'tree' }),
  node: fc.record({
    key: fc.nat(4),
    props: actorProps,
    textProps,
    layout: fc.option(
      fc.oneof(
        attachment(['BoxLayout'], { spacing: oneOf(2, 5) }),
        attachment(['FlexLayout'], { gap: oneOf(1, 3), columnGap: oneOf(7) }),
      ),
    ),
    effect: fc.option(attachment(['BlurEffect', 'DesaturateEffect'], { enabled: fc.boolean() })),
    action: fc.option(attachment(['DragAction', 'ClickAction'], { enabled: fc.boolean() })),
    placement: some({ grow: oneOf(1, 2), alignSelf: oneOf('center') }),
    children: fc.oneof({ maxDepth: 2, depthIdentifier: 'tree' }, fc.constant([]), tie('tree'), tie('tree')),
  }),
}));

/** The key settles the class, so that most elements are updated and not replaced. */
const CLASSES = ['Actor', 'Actor', 'Actor', 'Text', 'ScrollActor'];

function elements(nodes, inFlex = false) {
  return nodes.map(({ key, props, textProps, layout, effect, action, placement, children }) => {
    const make = (item) => (item?.inline ? new classes[item.name]({ ...item.props }) : undefined);
    const child = (item) => item && !item.inline && createElement(components[item.name], item.props);
    const list = (item) => (item?.inline ? [make(item)] : undefined);
    const all = { ...props, ...(CLASSES[key] === 'Text' && textProps), ...(inFlex && { placement }) };
    const held = { layout: make(layout), effects: list(effect), actions: list(action) };
    const inner = elements(children, layout?.name === 'FlexLayout');
    const actor = createElement(
      components[CLASSES[key]],
      { name: `${key}`, ...all, ...held },
      child(effect),
      inner,
      child(layout),
      child(action),
    );
    return createElement(Fragment, { key }, actor);
  });
}

/** All that can be read of an object: its class and its properties, and an actor's box and children too. */
function describe(value) {
  if (Array.isArray(value)) return value.map(describe);
  if (!value?.animate) return value;
  const properties = troupe.listProperties(value).map(({ name }) => [name, describe(value[name])]);
  const { allocation, children } = value;
  return {
    type: `${value.constructor.name}`,
    ...Object.fromEntries(properties),
    allocation,
    children: describe(children),
  };
}

test('after any updates, the actors are those that a fresh render makes', { timeout }, async () => {
  const [updated, fresh] = [await openScene(), await openScene()];
  const settled = ({ stage }) => {
    // An exit's end starts a layout transition, which may start others.
    for (let frame = 0; frame < 20 && (frame < 2 || stage.stats.transitions); frame++) stage.tick(1000);
    return { actors: stage.stats.actors, tree: describe(stage.children) };
  };
  const property = fc.property(
    fc.array(fc.tuple(tree, oneOf(0, 20, 1000)), { minLength: 2, maxLength: 5 }),
    (steps) => {
      for (const scene of [updated, fresh]) {
        scene.render(null);
        expect(settled(scene).actors).toBe(0);
      }
      for (const [nodes, ms] of steps) {
        updated.render(elements(nodes));
        updated.stage.tick(ms);
      }
      fresh.render(elements(steps.at(-1)[0]));
      expect(fresh.errors.concat(updated.errors)).toEqual([]);
      expect(settled(updated)).toEqual(settled(fresh));
    },
  );
  fc.assert(property, runs(100));
});
