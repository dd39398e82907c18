import { ManagerOption } from '../../../components/layout.ts';
import { lengthType } from '../../values/length.ts';
import { booleanType, enumType } from '../../values/value-type.ts';

// Declarations of the properties that several managers have in common.

/** The direction in which children follow one another. */
export type Orientation = 'horizontal' | 'vertical';

/** Declares a length that is not negative, initially 0. */
export const lengthParameter = () => ({ type: lengthType({ min: 0 }), initial: 0 });

/** Declares a boolean. */
export const booleanParameter = (initial = false) => ({ type: booleanType, initial });

/** Declares an {@link Orientation}, initially horizontal. */
export const orientationParameter = () => ({ type: enumType(['horizontal', 'vertical']), initial: 'horizontal' });

/** The `ManagerOption` bit of an orientation. */
export const orientationOption = (orientation: Orientation): number =>
  orientation === 'vertical' ? ManagerOption.vertical : 0;
