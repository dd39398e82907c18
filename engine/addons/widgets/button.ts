import {
  Actor,
  ClickAction,
  type ClickActionSignals,
  type Content,
  defineProperties,
  defineSignals,
  ImageContent,
  stringType,
  Text,
  type ValueType,
  type WithProps,
  type World,
} from '../../index.ts';
import { setDefaultName } from './aria.ts';
import { showText } from './label.ts';
import { stylePart } from './theme/part.ts';
import { checkLengths, typeOf } from './values.ts';
import { control, flexBox, Widget, type WidgetProps, type WidgetSignals, withDefaults } from './widget.ts';

interface OwnProps {
  /**
   * What it says. Screen readers call it that too, unless it has an `accessibleName`.
   * @default ''
   */
  text: string;
  /**
   * A picture before the text: a content, or the URL of an image.
   * @default null
   */
  icon: Content | string | null;
}

/** What `new Button` takes. */
export type ButtonProps = WidgetProps & Partial<OwnProps>;

/** A button's signals. `clicked` comes for a pointer, a key, a gamepad and a screen reader alike. */
export type ButtonSignals = WithProps<OwnProps, WidgetSignals> & Pick<ClickActionSignals, 'clicked'>;

function iconType(): ValueType {
  const contentType = typeOf('content');
  return {
    ...contentType,
    expects: `a URL, or ${contentType.expects}`,
    parse: (value) => (typeof value === 'string' ? value : contentType.parse(value)),
  };
}

export interface Button extends OwnProps {}

/**
 * A button with a text, an icon or both.
 *
 * @example
 * new Button(stage, { text: 'Play', variant: 'primary' }).on('clicked', () => console.log('Go'));
 */
export class Button extends Widget<ButtonSignals> {
  /** @internal */
  static override $className = 'Button';

  static {
    defineSignals(Button, { clicked: ['click', 'tap', 'press', 'pressed'] });
    defineProperties<Button>(Button, {
      text: {
        type: stringType,
        initial: '',
        check: checkLengths('text'),
        changed: (button) => #label in button && button.#showText(),
      },
      icon: { type: iconType(), initial: null, changed: (button) => #label in button && button.#showIcon() },
    });
  }

  readonly #icon = stylePart(this.addInternalChild(new Actor(this)), 'buttonIcon', { source: this });
  readonly #label = stylePart(this.addInternalChild(new Text(this)), 'buttonLabel', { source: this });

  constructor(parent: Actor | World, props: ButtonProps = {}) {
    super(parent, withDefaults('Button', props, control('button'), flexBox({ justifyContent: 'center' })));
    stylePart(this, 'button', { given: props });
    this.addAction(new ClickAction()).on('clicked', (click) => this.emit('clicked', click));
    this.#showText();
    this.#showIcon();
  }

  #showText(): void {
    showText(this.#label, this.text);
    setDefaultName(this, this.text);
  }

  #showIcon(): void {
    const { icon } = this;
    const content = icon && typeof icon === 'string' ? new ImageContent({ source: icon, gravity: 'contain' }) : icon;
    this.#icon.set({ content: (content as Content) || null, visible: !!icon });
  }
}
