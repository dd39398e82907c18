// The images among a text's spans. Each stands for one character, and is drawn by quads of the text itself.
import { Dirty } from '../../../components/dirty.ts';
import { RegionUser } from '../../../systems/render/atlas/region.ts';
import type { InlineBox } from '../../../systems/text/paragraph.ts';
import type { Binding, ImageContent } from '../content/index.ts';
import type { QuadWriter } from './quad-writer.ts';
import type { TextView } from './view.ts';

/** The character that stands for an image in `text`: Unicode's object replacement character. */
export const IMAGE_CHARACTER = '\ufffc';

/** An image's middle lies this many ems above the baseline, which is about the middle of a capital or a digit. */
const MIDDLE = 0.35;

/** An image, and the room that it takes on a line. */
export interface PlacedImage extends InlineBox {
  content: ImageContent;
}

/** Sizes an image beside text of `fontSize` pixels. A side that is not given follows the other, and both follow the font. */
export function placeImage(
  content: ImageContent,
  fontSize: number,
  givenWidth?: number,
  givenHeight?: number,
): PlacedImage {
  // An image that has yet to load is taken to be square.
  const ratio = content.width && content.height ? content.width / content.height : 1;
  const height = givenHeight ?? (givenWidth === undefined ? fontSize : givenWidth / ratio);
  const ascent = height / 2 + MIDDLE * fontSize;
  return { content, width: givenWidth ?? height * ratio, ascent, descent: height - ascent };
}

/** Keeps a text's images on its stage, and has the text follow their changes. */
export class InlineImages {
  /** Holds the pixels that the text's quads show. Painting renews it. */
  readonly regionUser: RegionUser;
  private readonly bindings: Binding[];

  constructor(
    private readonly view: TextView,
    contents: Iterable<ImageContent>,
  ) {
    const { $world: world } = view.actor;
    this.regionUser = new RegionUser(world, this);
    this.bindings = Array.from(new Set(contents), (content) => content.$bindTo(world));
    for (const binding of this.bindings) binding.hold(this);
  }

  /** The actors that show the images. */
  *[Symbol.iterator](): Generator<number> {
    yield this.view.actor.entity;
  }

  /** One of the images has changed, in the way that some `Dirty` bits say. */
  invalidate(bits: number): void {
    const { view } = this;
    if (bits & Dirty.arrange) view.reshape();
    else view.actor.$world.invalidate(view.actor.entity, bits);
  }

  /** Adds the quads of an image that `placeImage` has placed. */
  paint(writer: QuadWriter, box: InlineBox, left: number, baseline: number): void {
    const { content, width, ascent, descent } = box as PlacedImage;
    const quads = content.$quadsIn(this.regionUser, [width, ascent + descent], writer.scale);
    for (const quad of quads) writer.addImage(quad, writer.snap(left), writer.snap(baseline - ascent));
  }

  /** Lets go of the images. */
  release(): void {
    this.regionUser.renew();
    for (const binding of this.bindings) binding.letGo(this);
  }
}
