import { ConstraintKind } from '../../../components/constraint.ts';
import { defineProperties } from '../../objects/property.ts';
import { type Length, lengthType } from '../../values/length.ts';
import { enumType } from '../../values/value-type.ts';
import { SourceConstraint, type SourceConstraintProps } from './source-constraint.ts';

/** The properties of a {@link BindConstraint}. */
export interface BindConstraintProps extends SourceConstraintProps {
  /**
   * The part of the source's allocation that the actor copies.
   * @default 'x'
   */
  coordinate: 'x' | 'y' | 'width' | 'height' | 'position' | 'size' | 'all';
  /**
   * The length added to each copied value, in pixels or with a unit.
   * @default 0
   */
  offset: Length;
}

/** The `Constraints.mode` of each coordinate. */
const modes = { x: 1, y: 2, width: 4, height: 8, position: 3, size: 12, all: 15 };

export interface BindConstraint extends Pick<BindConstraintProps, 'coordinate' | 'offset'> {}

/**
 * Gives an actor its source's position or size, plus an offset.
 *
 * @example
 * backdrop.addConstraint(new BindConstraint({ source: stage, coordinate: 'size' }));
 */
export class BindConstraint extends SourceConstraint<BindConstraintProps> {
  /** @internal */
  static override $className = 'BindConstraint';

  static {
    defineProperties<BindConstraint>(BindConstraint, {
      coordinate: { type: enumType(Object.keys(modes)), initial: 'x' },
      offset: { type: lengthType(), initial: 0 },
    });
  }

  /** @internal */
  override $kernelParams(): [number, number, number] {
    return [ConstraintKind.bind, modes[this.coordinate], this.pixels('offset')];
  }
}
