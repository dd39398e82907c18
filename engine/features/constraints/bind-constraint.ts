import { ConstraintKind } from '../../../components/constraint.ts';
import { defineProperties } from '../../objects/property.ts';
import { type Length, lengthType } from '../../values/length.ts';
import { enumType } from '../../values/value-type.ts';
import { SourceConstraint, type SourceConstraintProps } from './source-constraint.ts';

/** A bind constraint's properties. */
export interface BindConstraintProps extends SourceConstraintProps {
  /** What it takes from the source; `'x'` by default. */
  coordinate: 'x' | 'y' | 'width' | 'height' | 'position' | 'size' | 'all';
  /** What it adds to each. */
  offset: Length;
}

const modes = { x: 1, y: 2, width: 4, height: 8, position: 3, size: 12, all: 15 };

export interface BindConstraint extends Pick<BindConstraintProps, 'coordinate' | 'offset'> {}

/** Gives an actor its source's position or size, plus an offset. */
export class BindConstraint extends SourceConstraint<BindConstraintProps> {
  static {
    defineProperties<BindConstraint>(BindConstraint, {
      coordinate: { type: enumType(Object.keys(modes)), initial: 'x' },
      offset: { type: lengthType(), initial: 0 },
    });
  }

  /** @internal */
  override $describe(): [number, number, number] {
    return [ConstraintKind.bind, modes[this.coordinate], this.pixels('offset')];
  }
}
