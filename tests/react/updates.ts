/** Plays a history of random-scenes.ts on one stage, and renders only its end on another. It runs in Node and in a page. */
import { createElement, useImperativeHandle, useLayoutEffect, useRef } from 'react';
import * as troupe from 'troupe-engine';
import * as react from 'troupe-engine/react';
import * as widgets from 'troupe-engine/widgets';

const [classes, components, themes] = [{ ...troupe }, { ...react }, { ...widgets }];
const ignore = () => {};

function Element({ element: { type, versions, children = [] }, version, name, inFlex, outerRef }) {
  const { props, layout, effect, action, placement, masked } = versions[version];
  const ref = useRef(null);
  const firstChild = useRef(null);
  useImperativeHandle(outerRef, () => ref.current);
  useLayoutEffect(() => {
    if (masked !== undefined) ref.current.mask = masked ? firstChild.current : null;
  });
  const make = (item) => (item?.inline ? new classes[item.name]({ ...item.props }) : undefined);
  const child = (item) => item && !item.inline && createElement(components[item.name], item.props);
  const list = (item) => (item?.inline ? [make(item)] : undefined);
  const all = {
    ...props,
    ...(inFlex && { placement }),
    ...(props.theme && { theme: themes[props.theme] }),
    onClicked: props.onClicked && ignore,
    onPointerDown: props.onPointerDown && ignore,
  };
  if (masked === undefined) return createElement(components[type], { ref, name, ...all });
  const held = { layout: make(layout), effects: list(effect), actions: list(action) };
  const inner = elementsOf(children, version, name, layout?.name === 'FlexLayout', firstChild);
  return createElement(
    components[type],
    { ref, name, ...all, ...held },
    child(effect),
    inner,
    child(layout),
    child(action),
  );
}

function elementsOf(elements, version, parentName = '', inFlex = false, firstRef = undefined) {
  return [...elements.entries()]
    .filter(([, { versions }]) => versions[version])
    .sort(([, a], [, b]) => a.versions[version].order - b.versions[version].order)
    .map(([key, element]) =>
      createElement(Element, {
        key,
        element,
        version,
        name: `${parentName}.${key}`,
        inFlex,
        outerRef: key ? undefined : firstRef,
      }),
    );
}

/** How many elements a version of a scene has. */
const countOf = (elements, version) =>
  elements.reduce(
    (sum, { versions, children = [] }) => sum + (versions[version] ? 1 + countOf(children, version) : 0),
    0,
  );

function act(stage, input, [stageX, stageY]) {
  if (input === 'tab') stage.inject({ type: 'keydown', key: 'Tab' });
  if (input === 'move' || input === 'click') stage.inject({ type: 'pointermove', stageX, stageY });
  if (input === 'click') for (const type of ['pointerdown', 'pointerup']) stage.inject({ type, stageX, stageY });
}

/** Notes all that can be read of a value, by its path: an object's properties, and an actor's box and children too. */
function describe(facts, path, value) {
  if (value instanceof troupe.Actor) facts[path] = value.name;
  else if (Object(value) !== value) facts[path] = value;
  else if (Array.isArray(value) || value.constructor === Object) {
    for (const [key, item] of Object.entries(value)) describe(facts, `${path} ${key}`, item);
  } else {
    facts[path] = value.constructor.name;
    if (value.animate) describeProperties(facts, path, value);
  }
}

function describeProperties(facts, path, object) {
  // A theme and a scroll's matrix show in the other facts.
  for (const { name } of troupe.listProperties(object))
    if (name !== 'theme' && name !== 'childTransform') describe(facts, `${path} ${name}`, object[name]);
}

function describeChildren(facts, path, parent) {
  for (const [index, actor] of parent.children.entries()) {
    const place = `${path}/${index}:${actor.constructor.name}`;
    describeProperties(facts, place, actor);
    describe(facts, `${place} allocation`, { ...actor.allocation });
    describeChildren(facts, place, actor);
  }
}

/** Undoes what the focus has scrolled. */
function unscroll(actor) {
  if (actor instanceof troupe.ScrollActor) actor.scrollTo([0, 0]);
  for (const child of actor.children) unscroll(child);
}

function settle(stage) {
  // An exit's end starts a layout transition, which may start others.
  for (let frame = 0; frame < 20 && (frame < 3 || stage.stats.transitions); frame++) stage.tick(1000);
}

/** What a stage shows once its popups are closed, nothing has the focus, and the pointer rests at a point. */
async function results(stage, point) {
  for (const type of ['keydown', 'keyup']) stage.inject({ type, key: 'Escape' });
  stage.focus();
  unscroll(stage);
  // A controlled input goes back to its prop after the event.
  await new Promise((resolve) => setTimeout(resolve));
  settle(stage);
  act(stage, 'move', point);
  settle(stage);
  const places = [3, 9, 17, 28, 45, 70];
  const facts = { actors: stage.stats.actors };
  describeChildren(facts, '', stage);
  for (const mode of ['reactive', 'all']) {
    for (const x of places) for (const y of places) facts[`${x}, ${y} ${mode}`] = stage.actorAt(x, y, mode).name;
  }
  return { facts, pixels: stage.canvas ? stage.readPixels().data : [] };
}

/** The first few facts in which two results differ, and whether their pictures do. */
function differencesOf(kept, made) {
  const paths = Object.keys({ ...kept.facts, ...made.facts }).filter((path) => kept.facts[path] !== made.facts[path]);
  const facts = paths.slice(0, 8).map((path) => `${path} is ${kept.facts[path]}, but afresh ${made.facts[path]}`);
  // Filtering rounds differently at other places in the atlas.
  const bytes = kept.pixels.filter((byte, at) => Math.abs(byte - made.pixels[at]) > 2).length;
  return bytes ? [...facts, `${bytes} bytes of the picture differ`] : facts;
}

/**
 * Returns the differences between the stages, which it leaves empty, and the number of operations: each element of each render is
 * one, and so is each input.
 */
export async function playHistory([updated, fresh], { elements, moments, point }) {
  const errors = [];
  const roots = [updated, fresh].map((stage) => react.createRoot(stage, { onError: (error) => errors.push(error) }));
  let operations = 0;
  try {
    for (const [version, moment] of moments.entries()) {
      roots[0].render(elementsOf(elements, version));
      updated.tick(moment.ms);
      act(updated, moment.input, moment.point);
      operations += countOf(elements, version) + Number(moment.input !== 'none');
    }
    roots[1].render(elementsOf(elements, moments.length - 1));
    const [kept, made] = [await results(updated, point), await results(fresh, point)];
    for (const root of roots) root.render(null);
    for (const stage of [updated, fresh]) settle(stage);
    if (errors.length) throw errors[0];
    const isBlank = made.pixels.every((byte) => byte === 255);
    return {
      differences: differencesOf(kept, made),
      operations,
      isBlank,
      left: updated.stats.actors + fresh.stats.actors,
    };
  } finally {
    for (const root of roots) root.unmount();
  }
}
