import type { Actor } from '../../index.ts';
import { getTheme, setTheme } from '../widgets/index.ts';
import { component } from './element-type.ts';
import type { Component, ComponentOptions, SceneClass } from './prop-types.ts';

/** A removed prop returns to what the widget's own theme says. */
const matchSurroundings = (fresh: Actor, actor: Actor) => setTheme(fresh, { ...getTheme(actor), inherit: false });

/** The component of a class that themes style. */
export function widget<Class extends SceneClass, const Options extends ComponentOptions = Record<never, never>>(
  Class: Class,
  options?: Options,
): Component<Class, Options> {
  return component(Class, { ...options, matchSurroundings } as Options);
}
