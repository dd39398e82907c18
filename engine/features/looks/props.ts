import type { Actor } from '../../core/handles.ts';
import type { AsGiven } from '../../objects/as-given.ts';
import type { PropertyDeclarations } from '../../objects/property.ts';
import type { BoxShadow } from '../../values/box-shadow.ts';
import type { Color } from '../../values/color.ts';
import type { Length, Lengths } from '../../values/length.ts';
import { backfaceProperty } from './backface.ts';
import { cornerProperties } from './corners.ts';
import { gradientProperty } from './gradients.ts';
import { boxShadowProperty } from './shadows.ts';

type Corner = `cornerRadius${'TopLeft' | 'TopRight' | 'BottomRight' | 'BottomLeft'}`;

interface Given extends Record<Corner, Length> {
  cornerRadius: Lengths;
  boxShadow: string | BoxShadow | readonly (string | BoxShadow)[] | null;
  tint: Color;
}

/** An actor's looks, as they are given. */
export type LookProps = AsGiven<LookAccessors, Given>;

/** What an actor's box and content look like, beyond a plain colour. */
export interface LookAccessors {
  /**
   * The radius of the corners of its background, border, content and clip, and of where it is picked. Two to four
   * lengths go clockwise from the top left corner, as in CSS. It reads as the top left corner's radius.
   *
   * @default 0
   * @example
   * tab.cornerRadius = [12, 12, 0, 0];
   */
  get cornerRadius(): number;
  set cornerRadius(value: Given['cornerRadius']);
  /**
   * The radius of its top left corner.
   * @default 0
   */
  get cornerRadiusTopLeft(): number;
  set cornerRadiusTopLeft(value: Length);
  /**
   * The radius of its top right corner.
   * @default 0
   */
  get cornerRadiusTopRight(): number;
  set cornerRadiusTopRight(value: Length);
  /**
   * The radius of its bottom right corner.
   * @default 0
   */
  get cornerRadiusBottomRight(): number;
  set cornerRadiusBottomRight(value: Length);
  /**
   * The radius of its bottom left corner.
   * @default 0
   */
  get cornerRadiusBottomLeft(): number;
  set cornerRadiusBottomLeft(value: Length);
  /**
   * A CSS linear, radial or conic gradient, which is painted over `backgroundColor` and across its whole box.
   *
   * @default null
   * @example
   * button.backgroundGradient = 'linear-gradient(gold, darkorange)';
   */
  backgroundGradient: string | null;
  /**
   * The shadows of its rounded box: a CSS `box-shadow`, a {@link BoxShadow}, or a list of them with the topmost first.
   * It reads as CSS. Shadows take no room in layout, and are not picked.
   *
   * @default null
   * @example
   * card.boxShadow = '0 2px 6px #0006';
   * card.animate({ boxShadow: { y: 12, blur: 24, color: '#0004' } });
   */
  get boxShadow(): string | null;
  set boxShadow(value: Given['boxShadow']);
  /**
   * A colour that multiplies its content or its text. It leaves its background and its children as they are.
   *
   * @default '#ffffff'
   * @example
   * hero.animate({ tint: ['red', 'white'] }, { duration: 300 });
   */
  get tint(): string;
  set tint(value: Color);
  /**
   * How it and its descendants are combined with what lies below them. `'add'` and `'screen'` lighten, and `'multiply'`
   * darkens. Each run of actors that multiply or screen is a draw call of its own.
   *
   * @default 'inherit'
   * @example
   * sparks.blendMode = 'add';
   */
  blendMode: 'inherit' | 'normal' | 'add' | 'multiply' | 'screen';
  /**
   * If false, it and its descendants are neither painted nor picked while it faces away from the viewer.
   *
   * @default true
   * @example
   * front.set({ backfaceVisible: false });
   * back.set({ backfaceVisible: false, pivot: [0.5, 0.5], rotationY: 180 });
   */
  backfaceVisible: boolean;
}

/** The declarations of those {@link LookProps} that are more than one of the plain `columns`. */
export const lookProperties = (columns: PropertyDeclarations<Actor>): PropertyDeclarations<Actor> => ({
  ...cornerProperties(columns.cornerRadius),
  backgroundGradient: gradientProperty('backgroundGradient'),
  boxShadow: boxShadowProperty(),
  backfaceVisible: backfaceProperty(),
});
