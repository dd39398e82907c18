import { LayoutManager } from './layout-manager.ts';

/**
 * Leaves each child at its own position, with its natural size. An actor without a manager does the same.
 *
 * @example
 * board.layout = new FixedLayout();
 */
export class FixedLayout extends LayoutManager {
  /** @internal */
  static override $className = 'FixedLayout';
}
