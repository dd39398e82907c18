import type { ScrollActor } from '../../../index.ts';

/** One axis of a scroll actor, so that the same code serves both. Lengths are pixels. */
export class ViewAxis {
  /** The name of the property that holds the offset. */
  readonly property: 'scrollX' | 'scrollY';

  constructor(
    readonly view: ScrollActor,
    readonly isVertical: boolean,
  ) {
    this.property = isVertical ? 'scrollY' : 'scrollX';
  }

  get offset(): number {
    return this.view[this.property];
  }

  /** The greatest offset. */
  get range(): number {
    return this.isVertical ? this.view.maxScrollY : this.view.maxScrollX;
  }

  get viewLength(): number {
    return this.view.allocation[this.isVertical ? 'height' : 'width'];
  }

  /** Scrolls to an offset at once, whatever `transition` the view has. */
  jumpTo(offset: number): void {
    const distance = offset - this.offset;
    this.view.scrollBy(this.isVertical ? 0 : distance, this.isVertical ? distance : 0);
  }
}
