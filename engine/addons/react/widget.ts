import { changeGiven, undoTheme } from '../widgets/theme/part.ts';
import { component } from './element-type.ts';
import type { Component, ComponentOptions, SceneClass } from './prop-types.ts';

/** The component of a class that themes style. A removed prop returns to the class's default, and then to the theme. */
export function widget<Class extends SceneClass, const Options extends ComponentOptions = Record<never, never>>(
  Class: Class,
  options?: Options,
): Component<Class, Options> {
  return component(Class, { ...options, theming: { changeGiven, undoTheme } } as Options);
}
