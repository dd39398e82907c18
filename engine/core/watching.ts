import { Flag } from '../../components/dirty.ts';
import type { World } from '../../components/world/world.ts';
import { sameValue } from '../objects/property-object.ts';
import type { Rect } from '../values/geometry/index.ts';
import { ancestorWatchers } from './ancestors.ts';
import { storedAllocation } from './geometry.ts';
import type { Actor } from './handles.ts';
import { actorOf } from './navigation.ts';

/** For each watched actor, the `notify:` and allocation signals that have listeners, each with the value that it last sent. */
const watches = () => new Map<Actor, Map<string, unknown>>();

/** The actors that listen for `notify:mapped`, and those whose parent or visibility has changed since they last heard. */
function mappedWatchers(world: World) {
  const state: { watchers: Set<Actor>; edited: number[] } = { watchers: new Set(), edited: [] };
  world.hooks.reparented.add((child) => state.edited.push(child));
  world.hooks.settled.add(() => {
    const edited = state.edited.splice(0);
    // A leaf can only have changed for itself.
    const leaves = edited.every((entity) => !world.Tree.firstChild[entity]);
    for (const actor of leaves ? edited.map((entity) => actorOf(world, entity)) : [...state.watchers]) {
      if (actor) announce(actor, 'notify:mapped');
    }
  });
  return state;
}

/** Notes that an actor was shown or hidden, which its descendants hear of when the scene settles. */
export function noteVisibility({ $world: world, entity }: Actor): void {
  world.existing(mappedWatchers)?.edited.push(entity);
  world.hooks.rearranged.run(entity);
}

/** A signal's value as of the last layout. Adding a listener must not run a layout, since rows are often added one by one. */
function lastLaidOut(actor: Actor, signal: string): unknown {
  if (signal === 'allocation-changed') return storedAllocation(actor);
  const side = /^notify:(x|y|width|height)$/.exec(signal)?.[1] as keyof Rect | undefined;
  return side && Number.isNaN(actor.$world.Geometry[side][actor.entity]) ? storedAllocation(actor)[side] : undefined;
}

/** The value behind `allocation-changed` or a `notify:` signal. */
function currentValue(actor: Actor, signal: string): unknown {
  if (signal === 'allocation-changed') return actor.allocation;
  return signal === 'notify:mapped' ? actor.mapped : actor.$readValue(actor.$property(signal.slice('notify:'.length)));
}

/** Starts or stops watching for the value behind a signal. Other signals are left alone. */
export function watch(actor: Actor, signal: string, on: boolean): void {
  const { $world: world, entity } = actor;
  if (signal === 'ancestors-changed') world.resource(ancestorWatchers).set(entity, on);
  if (signal !== 'allocation-changed' && !signal.startsWith('notify:')) return;
  const all = world.resource(watches);
  const own = all.get(actor) ?? new Map<string, unknown>();
  if (on) own.set(signal, lastLaidOut(actor, signal) ?? currentValue(actor, signal));
  else own.delete(signal);
  if (own.size) all.set(actor, own);
  else all.delete(actor);
  world.flag(entity, Flag.watched, own.size > 0);
  actor.$isDirect = false;
  if (signal === 'notify:mapped') world.resource(mappedWatchers).watchers[on ? 'add' : 'delete'](actor);
}

/** Sends a watched signal if its value has changed. */
export function announce(actor: Actor, signal: string): void {
  const own = actor.$hasListener(signal) && actor.$world.resource(watches).get(actor);
  if (!own) return;
  const value = currentValue(actor, signal);
  // Reading the value may have run a layout, and so a user's code.
  if (!own.has(signal) || sameValue(own.get(signal), value)) return;
  own.set(signal, value);
  actor.$deliver(signal, value);
}

/** Sends the signals for whatever transitions and layout have changed on watched actors. */
export function announceChanges(world: World): void {
  const all = world.resource(watches);
  world.kernels.collectTouched(all.size);
  const count = world.memory.count('Touched');
  if (!count) return;
  for (const actor of Array.from(world.Touched.entity.subarray(0, count), (entity) => world.handles[entity] as Actor)) {
    for (const signal of [...(all.get(actor)?.keys() ?? [])]) announce(actor, signal);
  }
}
