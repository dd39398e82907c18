// Which theme holds for an actor: the stage's default, with the themes of the actor's ancestors and its own laid over it.
import { Actor, type Stage } from '../../../index.ts';
import { refuse } from '../values.ts';
import { checkForm, checkValues, frozenCopy } from './check.ts';
import { darkTheme, lightTheme } from './default-themes.ts';
import { bytesOf } from './pixel-art.ts';
import { merge, type Theme } from './theme.ts';

/** Whatever must follow an actor's theme. */
export interface ThemeFollower {
  readonly actor: Actor;
  /** Is called when the theme may have changed. */
  update(): void;
}

const ownThemes = new WeakMap<Actor, Theme>();
const variants = new WeakMap<Actor, string>();
const followersByStage = new WeakMap<Stage, Set<ThemeFollower>>();
/** The results of `layOver`, by its two arguments, so that actors under the same themes get the same object. */
const layered = new WeakMap<Theme, WeakMap<Theme, Theme>>();

/** For each popup that has been lifted above the scene, the actor that it belongs to and inherits from. */
export const popupOwners = new WeakMap<Actor, Actor>();

/** The actor from which another inherits its theme and its text direction. */
export const ownerOf = (actor: Actor): Actor | null => popupOwners.get(actor) ?? actor.parent;

function layOver(under: Theme, over: Theme | undefined): Theme {
  if (!over) return under;
  const base = over.inherit === false ? darkTheme : under;
  const known = layered.get(base) ?? new WeakMap<Theme, Theme>();
  const whole = known.get(over) ?? merge(base, over);
  layered.set(base, known.set(over, whole));
  return whole;
}

/** The built-in theme whose text can be read on a stage. A transparent stage is taken to be on a white page. */
function defaultThemeOf(stage: Stage): Theme {
  const [red, green, blue, alpha] = bytesOf(stage.backgroundColor) as number[];
  return alpha > 127 && 0.3 * red + 0.59 * green + 0.11 * blue < 128 ? darkTheme : lightTheme;
}

function inheritedTheme(actor: Actor): Theme {
  const owner = ownerOf(actor);
  return owner && !owner.destroyed ? getTheme(owner) : defaultThemeOf(actor.stage);
}

/**
 * The whole theme that holds for an actor, with all that it inherits.
 *
 * @example
 * const accent = getTheme(stage).tokens?.accent;
 */
export function getTheme(actor: Actor): Theme {
  const own = ownThemes.get(actor);
  const whole = layOver(inheritedTheme(actor), own);
  const name = variants.get(actor);
  if (!name || !whole.variants || !Object.hasOwn(whole.variants, name)) return whole;
  const varied = layOver(whole, whole.variants[name]);
  // What the actor's own theme changes wins over its variant. One that starts afresh would undo the variant.
  return own?.inherit === false ? varied : layOver(varied, own);
}

const MOTIONLESS: Theme = { tokens: { duration: 0 } };

/** The theme that an actor shows. A paused stage holds all motion, so there a pause menu must make its changes at once. */
export const shownTheme = (actor: Actor): Theme =>
  layOver(getTheme(actor), actor.stage.paused ? MOTIONLESS : undefined);

/** Updates the followers in a subtree, and in the popups that belong to it. */
function updateWithin(root: Actor): void {
  const isWithin = (actor: Actor | null): boolean => !!actor && (actor === root || isWithin(ownerOf(actor)));
  for (const follower of [...(followersByStage.get(root.stage) ?? [])]) {
    if (isWithin(follower.actor)) follower.update();
  }
}

/** Has a follower updated whenever its actor's theme may change. Returns the function that ends that. */
export function followTheme(follower: ThemeFollower): () => void {
  const { actor } = follower;
  const { stage } = actor;
  const followers = followersByStage.get(stage) ?? new Set<ThemeFollower>();
  if (!followersByStage.has(stage)) {
    let known = defaultThemeOf(stage);
    stage.on('notify:paused', () => updateWithin(stage));
    stage.on('notify:backgroundColor', () => {
      if (known === defaultThemeOf(stage)) return;
      known = defaultThemeOf(stage);
      updateWithin(stage);
    });
  }
  followersByStage.set(stage, followers.add(follower));
  const stop = () => {
    followers.delete(follower);
    for (const end of ends) end();
  };
  const ends = [actor.on('ancestors-changed', () => follower.update()), actor.on('destroy', stop)];
  return stop;
}

/** A checked copy of a theme for an actor. It throws if the theme is wrong there. */
export function parseTheme(actor: Actor, given: unknown): Theme {
  const theme = frozenCopy(given);
  checkForm(theme);
  checkValues(layOver(inheritedTheme(actor), theme), actor.world);
  return theme;
}

/** The theme that was set on an actor itself, or null. */
export const ownThemeOf = (actor: Actor): Theme | null => ownThemes.get(actor) ?? null;

/**
 * Sets the theme of the widgets in an actor's subtree, at once. It is copied, so set it again after you change it. Null
 * removes it.
 *
 * @example
 * setTheme(stage, darkTheme);
 * setTheme(shop, { tokens: { accent: 'gold', onAccent: 'black' } });
 */
export function setTheme(actor: Actor, theme: Theme | null): void {
  if (!(actor instanceof Actor)) refuse('setTheme: the first argument', 'an actor', actor);
  if (theme === null) ownThemes.delete(actor);
  else ownThemes.set(actor, parseTheme(actor, theme));
  updateWithin(actor);
}

/** Sets a widget's theme, which has been checked. A widget under construction has no parts to update yet. */
export function storeTheme(widget: Actor, theme: Theme | null, hasParts: boolean): void {
  if (hasParts) setTheme(widget, theme);
  else if (theme) ownThemes.set(widget, parseTheme(widget, theme));
}

/** Sets which of its theme's variants a widget has. */
export function storeVariant(widget: Actor, variant: string, hasParts: boolean): void {
  variants.set(widget, variant);
  if (hasParts) updateWithin(widget);
}
