import {
  AlignConstraint,
  BindConstraint,
  PathConstraint,
  SnapConstraint,
} from '../../../features/constraints/index.ts';
import type { Key, ScriptTypes } from '../script-type.ts';
import { readClamped } from '../values.ts';

const axis: Key = ['axis', 'align: x-axis=x y-axis=y both'];
const edge = 'snap-edge: top right bottom left';

/** The constraints. */
export const constraintTypes: ScriptTypes = {
  ClutterAlignConstraint: { class: AlignConstraint, keys: { 'align-axis': axis, axis } },
  ClutterBindConstraint: {
    class: BindConstraint,
    keys: { coordinate: ['coordinate', 'bind: x y width height position size all'] },
  },
  ClutterSnapConstraint: {
    class: SnapConstraint,
    keys: { 'from-edge': ['fromEdge', edge], 'to-edge': ['toEdge', edge] },
  },
  ClutterPathConstraint: {
    class: PathConstraint,
    keys: {
      path: (field) => ({ path: field.resolved ? (field.resolved.find('description')?.text ?? '') : field.text }),
      offset: (field) => ({ offset: readClamped(field, 0, 1) }),
    },
  },
};
