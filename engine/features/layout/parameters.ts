import { ManagerOption } from '../../../components/layout.ts';
import { lengthType } from '../../values/length.ts';
import { booleanType, enumType } from '../../values/value-type.ts';

// The kinds of parameter that several managers have.

/** The direction that children follow one another in. */
export type Orientation = 'horizontal' | 'vertical';

/** A length of at least 0. */
export const lengthParameter = () => ({ type: lengthType({ min: 0 }), initial: 0 });

/** True or false. */
export const flagParameter = (initial = false) => ({ type: booleanType, initial });

/** An {@link Orientation}. */
export const orientationParameter = () => ({ type: enumType(['horizontal', 'vertical']), initial: 'horizontal' });

/** An orientation's `Option` bit. */
export const orientationOption = (orientation: Orientation): number =>
  orientation === 'vertical' ? ManagerOption.vertical : 0;
