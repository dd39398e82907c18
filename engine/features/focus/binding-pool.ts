import { quote, TroupeError } from '../../../base/error.ts';
import type { Actor } from '../../core/handles.ts';
import { actorType } from '../../core/tree.ts';
import { enumType, functionType, parseValue, stringType, type ValueType } from '../../values/value-type.ts';
import type { ActorKeyEvent } from '../events/index.ts';

/** What a binding does. Returning false passes the key on, as if it were not bound. */
export type BindingHandler = (actor: Actor, event: ActorKeyEvent, action: string) => unknown;

const MODIFIERS = ['ctrl', 'alt', 'shift', 'meta'] as const;

/** A key with its modifiers, as the pool spells it: lower case, the modifiers in a fixed order. */
const spell = (key: string, held: (modifier: (typeof MODIFIERS)[number]) => boolean) =>
  [...MODIFIERS.filter(held), key === ' ' ? 'space' : key.toLowerCase()].join('+');

const shortcutType: ValueType<string> = {
  name: 'string',
  expects: 'a key or a code after any modifiers, such as "Ctrl+Shift+Z"',
  parse(value) {
    const [, modifiers, key] =
      (typeof value === 'string' && /^((?:(?:ctrl|alt|shift|meta)\+)*)(.|\w+)$/iu.exec(value)) || [];
    return key && spell(key, (modifier) => modifiers.toLowerCase().includes(modifier));
  },
};

const poolsByOwner = () => new Map<unknown, BindingPool>();

/** Named key bindings that many actors share. A pool belongs to a stage, where it is found by its name or its class. */
export class BindingPool {
  /** The stage's pool of that name, if it has one. */
  static find(stage: Actor, name: string): BindingPool | null {
    return [...stage.$world.resource(poolsByOwner).values()].find((pool) => pool.name === name) ?? null;
  }

  /** The stage's pool for a class, named after it. It is made on first use, and then given to `install`. */
  static forClass(
    stage: Actor,
    type: abstract new (...values: never[]) => Actor,
    install?: (pool: BindingPool) => void,
  ): BindingPool {
    const pools = stage.$world.resource(poolsByOwner);
    const known = pools.get(type);
    if (known) return known;
    // Minified classes may share a name.
    let { name } = parseValue(functionType, type, 'BindingPool.forClass', 'type');
    while (BindingPool.find(stage, name)) name += "'";
    const pool = new BindingPool(stage, name);
    pools.set(type, pool);
    install?.(pool);
    return pool;
  }

  private readonly $bindings = new Map<string, { action: string; handler: BindingHandler }>();
  private readonly $blocked = new Set<string>();

  /** Makes an empty pool on the stage of an actor, under a name that is not taken there. */
  constructor(
    stage: Actor,
    readonly name: string,
  ) {
    parseValue(stringType, name, 'BindingPool', 'name');
    parseValue(actorType, stage, this, 'stage');
    if (BindingPool.find(stage, name)) throw new TroupeError('in-use', `${this} exists already. Use BindingPool.find.`);
    stage.$world.resource(poolsByOwner).set(name, this);
  }

  /** Binds a shortcut such as `'Ctrl+S'` to a named action. An action may have several. */
  install(action: string, shortcut: string, handler: BindingHandler): this {
    const keys = this.$parse(shortcut, handler);
    parseValue(stringType, action, this, 'action');
    const taken = this.$bindings.get(keys);
    if (taken) {
      throw new TroupeError(
        'in-use',
        `${this}: ${quote(shortcut)} is bound to ${quote(taken.action)}. Override or remove it.`,
      );
    }
    this.$bindings.set(keys, { action, handler });
    return this;
  }

  /** Gives a bound shortcut another handler. */
  override(shortcut: string, handler: BindingHandler): this {
    const binding = this.$bindings.get(this.$parse(shortcut, handler));
    if (!binding) throw new TroupeError('invalid-value', `${this}: ${quote(shortcut)} is not bound. Install it.`);
    binding.handler = handler;
    return this;
  }

  /** Unbinds a shortcut. */
  remove(shortcut: string): void {
    this.$bindings.delete(parseValue(shortcutType, shortcut, this, 'shortcut'));
  }

  /** The name of the action that a shortcut is bound to. */
  findAction(shortcut: string): string | null {
    return this.$bindings.get(parseValue(shortcutType, shortcut, this, 'shortcut'))?.action ?? null;
  }

  /** Passes an action's keys on, as if they were not bound. */
  block(action: string): void {
    const actions = [...this.$bindings.values()].map((binding) => binding.action);
    this.$blocked.add(parseValue(enumType(actions), action, this, 'action'));
  }

  /** Undoes `block`. */
  unblock(action: string): void {
    this.$blocked.delete(action);
  }

  /** Runs the bindings for the keys that reach an actor. Returns the function that stops that. */
  attach(actor: Actor): () => void {
    return actor.on('keydown', (event) => {
      this.activate(event);
    });
  }

  /** Runs the binding of a key event, for its `currentTarget`. If it is used, the event goes no further. */
  activate(event: ActorKeyEvent): boolean {
    const { key, code } = event;
    const held = (modifier: (typeof MODIFIERS)[number]) => event[`${modifier}Key`];
    const spellings = [spell(code, held), spell(key, held)];
    // Shift is how many symbols are typed, so "?" means the symbol however it is reached.
    if (/^[^\p{L} ]$/u.test(key)) spellings.push(spell(key, (modifier) => modifier !== 'shift' && held(modifier)));
    const binding = spellings.map((keys) => this.$bindings.get(keys)).find(Boolean);
    if (!binding || event.isComposing || this.$blocked.has(binding.action)) return false;
    if (binding.handler(event.currentTarget, event, binding.action) === false) return false;
    event.preventDefault();
    event.stopPropagation();
    return true;
  }

  /** How error messages name it. */
  toString(): string {
    return `BindingPool ${quote(this.name)}`;
  }

  private $parse(shortcut: string, handler: BindingHandler): string {
    parseValue(functionType, handler, this, 'handler');
    return parseValue(shortcutType, shortcut, this, 'shortcut');
  }
}
