import {
  Actor,
  type ActorProps,
  type ActorSignals,
  defineProperties,
  FlexLayout,
  type FlexLayoutProps,
  type Notifications,
  type PropertyDeclaration,
  stringType,
  type ValueType,
  type World,
} from '../../index.ts';
import { ownThemeOf, parseTheme, storeTheme, storeVariant } from './theme/inheritance.ts';
import type { Theme } from './theme/theme.ts';
import { refuse } from './values.ts';

/** The properties that choose a widget's look. */
export interface ThemeProps {
  /**
   * The theme of the widget and its descendants, as with `setTheme`.
   * @default null
   */
  theme: Theme | null;
  /**
   * Which of its theme's variants it has. The built-in themes have `'primary'` and `'danger'` buttons.
   * @default ''
   */
  variant: string;
}

/** What every widget takes. */
export type WidgetProps = ActorProps & Partial<ThemeProps>;

/** The signals that every widget has. */
export type WidgetSignals = ActorSignals & Notifications<ThemeProps>;

const themeType: ValueType<Theme | null> = {
  name: 'record',
  expects: 'a theme, or null',
  parse: (value) => (typeof value === 'object' ? value : undefined),
};

/** The declarations of `ThemeProps`. `hasParts` says whether a widget's constructor has made its parts. */
export function themeProperties(
  hasParts: (widget: Actor) => boolean,
): Record<keyof ThemeProps, PropertyDeclaration<Actor & ThemeProps>> {
  return {
    theme: {
      type: themeType,
      get: ownThemeOf,
      check: (widget, theme) => theme && parseTheme(widget, theme),
      set: (widget, theme) => storeTheme(widget, theme as Theme | null, hasParts(widget)),
    },
    variant: {
      type: stringType,
      initial: '',
      changed: (widget) => storeVariant(widget, widget.variant, hasParts(widget)),
    },
  };
}

export interface Widget<Signals extends WidgetSignals = WidgetSignals> extends Actor<Signals>, ThemeProps {}

/**
 * An actor with a `theme` and a `variant`. The widgets extend it, and so can yours.
 *
 * @example
 * class Badge extends Widget {
 *   constructor(parent: Actor, props: WidgetProps = {}) {
 *     super(parent, props);
 *     stylePart(this, 'my-badge', { given: props });
 *   }
 * }
 */
export class Widget<Signals extends WidgetSignals = WidgetSignals> extends Actor<Signals> {
  /** @internal */
  static override $className = 'Widget';

  static {
    defineProperties<Widget>(
      Widget,
      themeProperties((widget) => #isConstructed in widget),
    );
  }

  /** Like any private member, this exists only once `Actor`'s constructor has applied the properties. */
  readonly #isConstructed = true;

  /** Makes a widget as the last child of `parent`. With `stage.world` in its place, it is outside the tree. */
  constructor(parent: Actor | World, props?: WidgetProps) {
    super(parent, props);
  }
}

/** The properties of a box that lays its children out in a row, each centred across it, unless `options` say otherwise. */
export const flexBox = (options?: Partial<FlexLayoutProps>): ActorProps => ({
  layout: new FlexLayout({ alignItems: 'center', ...options }),
});

/** The properties of a box that lays its children out in a column, each as wide as the box. */
export const flexColumn = (): ActorProps => flexBox({ direction: 'column', alignItems: 'stretch' });

/** The properties of a control with this role. It shows the focus by its theme, so the browser need not. */
export const control = (role: string): ActorProps => ({ role, reactive: true, cursor: 'pointer', focusRing: false });

/** A widget's own defaults, and over them the properties that its user has given. `owner` is named in an error. */
export function withDefaults<Props extends object>(owner: string, props: Props, ...defaults: ActorProps[]): Props {
  if (Object(props) !== props || Array.isArray(props))
    refuse(`${owner}: the values`, 'an object of named values', props);
  const given = Object.entries(props).filter(([, value]) => value !== undefined);
  return Object.assign({}, ...defaults, Object.fromEntries(given));
}
