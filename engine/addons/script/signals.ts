import { suggest } from '../../../base/error.ts';
import { States } from '../../features/animation/index.ts';
import { Emitter } from '../../objects/emitter.ts';
import { enumType, instanceType } from '../../values/value-type.ts';
import { type Definition, propertyOf } from './definition.ts';
import type { Field } from './field.ts';
import { getOwn, kebabCase } from './names.ts';
import type { Subscribe } from './script-type.ts';

type Handler = (payload: unknown, object?: object) => unknown;

/** Finds the user's handler that a field names. */
export function findHandler(field: Field): Handler {
  const { handlers } = field.load.options;
  const handler = getOwn(handlers ?? {}, field.text);
  if (typeof handler === 'function') return handler as Handler;
  if (field.text === 'clutter_main_quit') return () => {};
  throw field.unknown('handler', field.text, Object.keys(handlers ?? {}), ' A function goes in the option "handlers".');
}

function stateHandler(entry: Field): Handler {
  const states = entry.at('states').as(instanceType(States, 'a ClutterState'));
  const state = entry.at('target-state').as(enumType(states.names));
  const change = entry.flag('warp') ? 'warp' : 'go';
  return () => void states[change](state);
}

function subscribe(definition: Definition, field: Field, handle: Handler): void {
  const { object, schema, load } = definition;
  if (!(object instanceof Emitter)) throw field.error(`There are no signals on ${definition}.`);
  const on: Subscribe = (names, listener, options, sender = object) => {
    for (const name of names.split(' ')) {
      const end = sender.on(name as never, listener, options);
      // Only listeners on the stage are removed with the script. Other objects keep theirs, so that they can hear
      // `destroy`.
      if (definition.isStage) load.onRelease.push(end);
    }
  };
  const [given, detail = ''] = field.text.split(/::?(.*)/);
  const [name, whole] = [given, field.text].map((words) => words.replaceAll('_', '-'));
  const property = propertyOf(schema, kebabCase(detail));
  const signal = schema.signals[whole];
  if (signal) typeof signal === 'string' ? on(signal, handle) : signal(on, handle, object as never);
  else if (name === 'notify') on(`notify:${property}`, handle);
  else if (detail && /^(marker-reached|transition-stopped|child-notify)$/.test(name)) {
    // An implicit transition is named after its property, so the detail may be Clutter's name for that property.
    on(name, (payload: { name: string }) => [detail, property].includes(payload.name) && handle(payload));
  } else {
    // Any object may send signals of its own, so a name is refused only if it looks like a typo of one of Clutter's.
    const known = Object.keys(schema.signals);
    const builtIn = !getOwn(load.options.types ?? {}, definition.value.type);
    if (builtIn && name.endsWith('-event') && suggest(name, known)) throw field.unknown('signal', name, known);
    on(whole, handle);
  }
}

function connect(definition: Definition, entry: Field): void {
  // `after` and `swapped` concern the order of C callbacks and of their arguments, and are ignored.
  entry.members('name handler object after swapped states target-state warp');
  const changesState = entry.find('states') ?? entry.find('target-state');
  const handler = changesState ? stateHandler(entry) : findHandler(entry.at('handler'));
  const { object, load } = entry.find('object')?.definition ?? definition;
  const name = entry.at('name');
  name.guard(() => subscribe(definition, name, (payload) => (load.committed ? handler(payload, object) : undefined)));
}

/** Connects the entries of a definition's `signals`. */
export function connectSignals(definition: Definition): void {
  for (const entry of definition.list('signals')) entry.attempt(() => connect(definition, entry));
}
