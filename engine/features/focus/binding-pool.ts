import { quote, TroupeError } from '../../../base/error.ts';
import type { Actor } from '../../core/handles.ts';
import { actorType } from '../../core/tree.ts';
import { enumType, functionType, parseValue, stringType } from '../../values/value-type.ts';
import type { ActorKeyEvent } from '../events/index.ts';
import { shortcutsFor, shortcutType } from './shortcuts.ts';

/** The function that a key binding runs. If it returns false, the key is passed on as if it were not bound. */
export type BindingHandler = (actor: Actor, event: ActorKeyEvent, action: string) => unknown;

/** A stage's pools. Every pool has a name, and some also belong to a class. */
const bindingPools = () => ({ byName: new Map<string, BindingPool>(), byClass: new Map<unknown, BindingPool>() });

/**
 * Named key bindings that many actors can share. A pool belongs to a stage, where it is found by its name or its class.
 * @example
 * const pool = new BindingPool(stage, 'editor');
 * pool.install('undo', 'Ctrl+Z', () => history.back());
 * pool.attach(stage);
 */
export class BindingPool {
  /** The stage's pool of that name, if it has one. */
  static find(stage: Actor, name: string): BindingPool | null {
    return stage.$world.resource(bindingPools).byName.get(name) ?? null;
  }

  /** The stage's pool for a class, which is named after the class. The first call makes it and passes it to `install`. */
  static forClass(
    stage: Actor,
    type: abstract new (...values: never[]) => Actor,
    install?: (pool: BindingPool) => void,
  ): BindingPool {
    const { byClass } = stage.$world.resource(bindingPools);
    const existing = byClass.get(type);
    if (existing) return existing;
    let { name } = parseValue(functionType, type, 'BindingPool.forClass', 'type');
    // A minifier may give two classes the same name.
    while (BindingPool.find(stage, name)) name += "'";
    const pool = new BindingPool(stage, name);
    byClass.set(type, pool);
    install?.(pool);
    return pool;
  }

  /** The bindings, by the normal forms of their shortcuts. */
  private readonly $bindings = new Map<string, { action: string; handler: BindingHandler }>();
  private readonly $blockedActions = new Set<string>();

  /** Makes an empty pool on the stage of an actor. The name must not be taken on that stage. */
  constructor(
    stage: Actor,
    /** The name by which `BindingPool.find` finds it. */
    readonly name: string,
  ) {
    parseValue(stringType, name, 'BindingPool', 'name');
    parseValue(actorType, stage, this, 'stage');
    if (BindingPool.find(stage, name)) throw new TroupeError('in-use', `${this} exists already. Use BindingPool.find.`);
    stage.$world.resource(bindingPools).byName.set(name, this);
  }

  /** Binds a shortcut such as `'Ctrl+S'` to a named action. An action may have several shortcuts. */
  install(action: string, shortcut: string, handler: BindingHandler): this {
    parseValue(functionType, handler, this, 'handler');
    const normalized = this.$normalize(shortcut);
    parseValue(stringType, action, this, 'action');
    const existing = this.$bindings.get(normalized);
    if (existing) {
      const problem = `${quote(shortcut)} is bound to ${quote(existing.action)}`;
      throw new TroupeError('in-use', `${this}: ${problem}. Override or remove it.`);
    }
    this.$bindings.set(normalized, { action, handler });
    return this;
  }

  /** Gives a bound shortcut another handler. */
  override(shortcut: string, handler: BindingHandler): this {
    parseValue(functionType, handler, this, 'handler');
    const binding = this.$bindings.get(this.$normalize(shortcut));
    if (!binding) throw new TroupeError('invalid-value', `${this}: ${quote(shortcut)} is not bound. Install it.`);
    binding.handler = handler;
    return this;
  }

  /** Unbinds a shortcut. */
  remove(shortcut: string): void {
    this.$bindings.delete(this.$normalize(shortcut));
  }

  /** The name of the action that a shortcut is bound to. */
  findAction(shortcut: string): string | null {
    return this.$bindings.get(this.$normalize(shortcut))?.action ?? null;
  }

  /** Turns an action off. Its keys are passed on as if they were not bound. */
  block(action: string): void {
    const actions = [...this.$bindings.values()].map((binding) => binding.action);
    this.$blockedActions.add(parseValue(enumType(actions), action, this, 'action'));
  }

  /** Turns a blocked action on again. */
  unblock(action: string): void {
    this.$blockedActions.delete(action);
  }

  /** Runs the bindings for the keys that reach an actor. Returns the function that stops that. */
  attach(actor: Actor): () => void {
    return actor.on('keydown', (event) => {
      this.activate(event);
    });
  }

  /** Runs the binding that matches a key event, for its `currentTarget`. If one takes the key, the event is stopped. */
  activate(event: ActorKeyEvent): boolean {
    const binding = shortcutsFor(event)
      .map((shortcut) => this.$bindings.get(shortcut))
      .find((found) => found !== undefined);
    if (!binding || event.isComposing || this.$blockedActions.has(binding.action)) return false;
    if (binding.handler(event.currentTarget, event, binding.action) === false) return false;
    event.preventDefault();
    event.stopPropagation();
    return true;
  }

  /** How error messages name the pool. */
  toString(): string {
    return `BindingPool ${quote(this.name)}`;
  }

  private $normalize(shortcut: string): string {
    return parseValue(shortcutType, shortcut, this, 'shortcut');
  }
}
