// Makes an object from an element's props, and brings it up to date with later ones.
import { Actor, assignedValue } from '../../index.ts';
import type { ElementType } from './element-type.ts';
import { isEqual } from './equality.ts';
import { updateHandler } from './handlers.ts';
import type { Props, SceneNode, SceneObject } from './node.ts';
import { settleLater } from './settle.ts';

type Values = Record<string, unknown>;

/** Makes an object of a type. `parent` is an actor or a world, and is for actors only. */
function construct({ Class, slot }: ElementType, parent: unknown, values: Values): SceneObject {
  return Reflect.construct(Class, slot ? [values] : [parent, values]);
}

/** The props that go to a constructor. */
function constructorValues(type: ElementType, props: Props): Values {
  const values: Values = {};
  for (const name in props) {
    const role = type.roleOf(name);
    if ((role === 'property' || role === 'option') && props[name] !== undefined) values[name] = props[name];
  }
  const { controlled } = type.options;
  const initial = type.initialProp && props[type.initialProp];
  if (controlled && initial !== undefined && values[controlled] === undefined) values[controlled] = initial;
  return values;
}

/** Sets the declared ones of some values, for a constructor that may not have passed them on. None of them animates. */
function setAgain(type: ElementType, object: SceneObject, { transition, ...values }: Values): void {
  object.set(Object.fromEntries(Object.entries(values).filter(([name]) => type.roleOf(name) === 'property')));
  if (transition !== undefined) object.set({ transition });
}

/** Gives a node its object. An actor becomes the last child of `parent`. */
export function createObject(node: SceneNode, parent: Actor): void {
  const { type, props } = node;
  const values = constructorValues(type, props);
  const object = construct(type, parent, values);
  node.object = object;
  if (!type.slot) node.classActions = object.actions as object[];
  if (!type.slot && type.Class.length === 1) setAgain(type, object, values);
  for (const name in props) {
    const role = type.roleOf(name);
    if (role === 'property' || role === 'reserved' || props[name] === undefined) continue;
    if (role === 'setter') object[name] = props[name];
    else if (role === 'handler') updateHandler(node, name);
    if (role === 'handler' || role === 'deferred') settleLater(node);
  }
}

/** Whether a value can be given to a second object without harm to the first. An actor might be moved there. */
const canShare = (value: unknown): boolean =>
  Array.isArray(value) ? value.every(canShare) : typeof value !== 'function' && !(value instanceof Actor);

/**
 * Adds the values to which removed props return. A class may set defaults in its constructor, so they are read from
 * another object, which is made from the remaining props and is destroyed at once.
 */
function addDefaults(node: SceneNode, names: string[], into: Values): void {
  const { type, props, actor, settled } = node;
  if (!node.parent) {
    for (const name of names) into[name] = settled?.defaults[name];
    return;
  }
  const values = constructorValues(type, props);
  for (const name in values) if (type.roleOf(name) === 'property' && !canShare(values[name])) delete values[name];
  // A dialog that is made visible would open.
  delete values.visible;
  // A state's style would hide the defaults. Only `reactive` depends on the styles themselves.
  if (!names.includes('reactive')) delete values.styles;
  const fresh = construct(type, actor?.world, values);
  if (fresh instanceof Actor) type.options.theming?.undoTheme(fresh);
  for (const name of names) {
    // A part of a font reads in pixels, and only the whole font keeps its unit. A text without spans is its `text`.
    const whole = type.overlaps.get(name)?.[0];
    const source = whole === 'font' || whole === 'text' ? whole : name;
    into[source] = type.roleOf(name) === 'property' ? assignedValue(fresh, source) : fresh[name];
  }
  if (fresh instanceof Actor) fresh.destroy();
}

/** A stage cannot be made twice, so its root node notes each property's value before it first changes. */
function noteDefaults(node: SceneNode, names: string[]): void {
  node.settled ??= { held: {}, defaults: {} };
  const { defaults } = node.settled;
  for (const name of names.flatMap((changed) => node.type.overlaps.get(changed) ?? changed)) {
    if (name in defaults || node.type.roleOf(name) !== 'property') continue;
    defaults[name] = name === 'width' || name === 'height' ? 'auto' : assignedValue(node.object as SceneObject, name);
  }
}

/** Assigns a member that is no declared property. One that holds properties itself, such as `uniforms`, has them set. */
function assignMember(node: SceneNode, name: string, value: unknown): void {
  const object = node.object as SceneObject;
  const held = object[name] as Partial<SceneObject> | undefined;
  if (node.type.roleOf(name) === 'setter') object[name] = value;
  else if (held?.animate && held.set && value?.constructor === Object) held.set(value as object);
  else if (name in object) object[name] = value;
  // This throws the error that offers the nearest name, unless the class's `set` knows this one.
  else object.set({ [name]: value });
}

/** Writes the props of these names, which have changed or gone, and those that overlap them. */
function write(node: SceneNode, changed: string[]): void {
  const { type, props } = node;
  const object = node.object as SceneObject;
  if (!node.parent) noteDefaults(node, changed);
  const values: Values = {};
  const removed = changed.filter((name) => props[name] === undefined);
  if (removed.length) addDefaults(node, removed, values);
  // As in a constructor, the later of two overlapping props wins.
  const names = changed.flatMap((name) => type.overlaps.get(name) ?? name);
  for (const name in props) {
    if (props[name] === undefined || !names.includes(name)) continue;
    delete values[name];
    values[name] = props[name];
  }
  const declared: Values = {};
  for (const name in values) {
    if (type.roleOf(name) !== 'property') assignMember(node, name, values[name]);
    else if (name === 'visible' && node.hidden) node.visible = values[name];
    // A new transition holds for the changes that come with it.
    else if (name === 'transition') object.set({ transition: values[name] });
    else declared[name] = values[name];
  }
  object.set(declared);
}

/** Whether some `styles` have a state that makes their actor reactive. */
const followsPointer = (styles: unknown): boolean =>
  styles?.constructor === Object &&
  Object.entries(styles).some(([name, inner]) => name === 'hovered' || name === 'pressed' || followsPointer(inner));

/** New `styles` may have made an actor reactive against its prop, and the old ones may have been all that made it so. */
function restoreReactive(node: SceneNode, actor: Actor, before: unknown): void {
  const { props, settled } = node;
  if (props.reactive === false) settleLater(node);
  if (!node.parent || followsPointer(before) === followsPointer(props.styles)) return;
  const defaults: Values = {};
  addDefaults(node, ['reactive'], defaults);
  if (settled) settled.defaults.reactive = defaults.reactive;
  actor.reactive = (settled?.reactive ?? defaults.reactive) as boolean;
}

/** Writes the props that have changed, and tells what else depends on them. */
function writeChanges(node: SceneNode, changed: string[], before: Props): void {
  const { actor, props } = node;
  const { theming } = node.type.options;
  if (actor && theming) {
    const given = Object.fromEntries(changed.map((name) => [name, props[name]]));
    theming.changeGiven(actor, given, () => write(node, changed));
  } else write(node, changed);
  if (node.actor && changed.includes('styles')) restoreReactive(node, node.actor, before.styles);
}

/** Deals with a prop that is not identical to the last. Returns whether it has to be written. */
function noteChange(node: SceneNode, name: string, before: unknown): boolean {
  const role = node.type.roleOf(name);
  const value = node.props[name];
  if (role === 'reserved' || (role === 'handler' && typeof value === typeof before)) return false;
  if (role === 'handler') updateHandler(node, name);
  else if (isEqual(before, value)) return false;
  else if (role !== 'deferred') return true;
  settleLater(node);
  return false;
}

/** Gives a node new props. Only what has changed is written, so what a ref has set or animates otherwise stays. */
export function updateObject(node: SceneNode, props: Props): void {
  const before = node.props;
  node.props = props;
  if (!(node.type.slot ? node.object : node.actor)) return;
  let changed: string[] | undefined;
  for (const name in props) {
    if (props[name] === before[name] || !noteChange(node, name, before[name])) continue;
    changed ??= [];
    changed.push(name);
  }
  for (const name in before) {
    if (name in props || before[name] === undefined || !noteChange(node, name, before[name])) continue;
    changed ??= [];
    changed.push(name);
  }
  if (changed) writeChanges(node, changed, before);
}
