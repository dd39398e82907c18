// Reads one JSON file of a sprite sheet. TexturePacker defined the format, and Aseprite adds to it; see aseprite.ts.
import { overLimit } from '../../../base/error.ts';
import type { Point, Rect } from '../../values/geometry/index.ts';
import type { PackedArt } from '../content/index.ts';
import { type AnimationData, readSlices, readTags, type Slice } from './aseprite.ts';
import { type FileData, isUnparsed, parseJson, textOf } from './file-text.ts';
import { FileValue, MAX_PAGES, MAX_PIXELS } from './file-value.ts';
import { MAX_ANIMATION_FRAMES, MAX_FRAMES, SHEET } from './sheet-limits.ts';

/** One image of a sheet. */
export interface PageData {
  /** Its file's name, if the sheet gives one. */
  image: string | undefined;
  /** Its pixels in a pixel of the original art. */
  scale: number;
}

/** One frame. Its lengths are in its page's pixels. */
export interface FrameData {
  name: string;
  page: PageData;
  /** Where its pixels are on the page. */
  rect: Rect;
  art: PackedArt;
  /** The nine-slice borders: top, right, bottom and left. */
  borders: number[] | null;
  /** As fractions of the art's size. */
  pivot: Point | null;
  /** In milliseconds. */
  duration: number | null;
}

/** The most triangles in the outline of one frame. */
const MAX_TRIANGLES = 10_000;
/** The longest that a frame lasts, in milliseconds. */
const MAX_DURATION = 1e9;

/** The borders around a centre, in art of some size: top, right, bottom and left. */
export const bordersAround = ({ x, y, width, height }: Rect, size: { width: number; height: number }): number[] =>
  [y, size.width - x - width, size.height - y - height, x].map((border) => Math.max(0, border));

/** TexturePacker writes the borders themselves for PixiJS, and the centre between them for Phaser. */
function readBorders(entry: FileValue, art: PackedArt): number[] | null {
  const borders = entry.at('borders').optional;
  if (borders) return ['top', 'right', 'bottom', 'left'].map((side) => borders.at(side).pixels());
  const centre = entry.at('scale9Borders').optional;
  return centre ? bordersAround(centre.rect(), art) : null;
}

/** The corners of the triangles that a frame of a polygon sheet covers on its page. Other frames may lie around them. */
function readOutline(entry: FileValue): number[][] | undefined {
  const triangles = entry.at('triangles').optional?.items(MAX_TRIANGLES, 'triangles in a frame');
  if (!triangles?.length) return undefined;
  const vertices = entry
    .at('verticesUV')
    .items(3 * MAX_TRIANGLES, 'vertices in a frame')
    .map((vertex) => vertex.items(2, 'numbers in a vertex').map((number) => number.number(-MAX_PIXELS, MAX_PIXELS)));
  return triangles.map((triangle) =>
    triangle.items(3, 'corners in a triangle').flatMap((corner) => vertices[corner.integer(0, vertices.length - 1)]),
  );
}

function readFrame(entry: FileValue, page: PageData): FrameData {
  const name = typeof entry.key === 'string' ? entry.key : (entry.at('filename').optional?.text() ?? `${entry.key}`);
  // The file gives a rotated frame's size as it was before the packer turned it.
  const { x, y, width, height } = entry.at('frame').rect();
  const rotated = entry.at('rotated').optional?.flag() ?? false;
  const original = entry.at('trimmed').optional?.flag() === false ? undefined : entry.at('sourceSize').optional;
  const offset = original && entry.at('spriteSourceSize').optional;
  const art: PackedArt = {
    width: original?.at('w').pixels() ?? width,
    height: original?.at('h').pixels() ?? height,
    left: offset?.at('x').pixels(-MAX_PIXELS) ?? 0,
    top: offset?.at('y').pixels(-MAX_PIXELS) ?? 0,
    rotated,
    outline: readOutline(entry),
  };
  const pivot = entry.at('pivot').optional ?? entry.at('anchor').optional;
  const share = (axis: FileValue) => axis.number(-MAX_PIXELS, MAX_PIXELS);
  return {
    name,
    page,
    rect: rotated ? { x, y, width: height, height: width } : { x, y, width, height },
    art,
    borders: readBorders(entry, art),
    pivot: pivot ? { x: share(pivot.at('x')), y: share(pivot.at('y')) } : null,
    duration: entry.at('duration').optional?.number(0, MAX_DURATION) ?? null,
  };
}

/** What one JSON file of a sprite sheet says. */
export class SheetFile {
  readonly pages: PageData[] = [];
  readonly frames: FrameData[] = [];
  readonly animations: AnimationData<FrameData | string>[] = [];
  readonly slices: Slice[] = [];
  /** The names of the sheet's other JSON files. */
  readonly related: string[] = [];

  /** Throws a `TroupeError` that names the place of a fault. */
  constructor(file: FileData) {
    const root = new FileValue(isUnparsed(file) ? parseJson(textOf(file, SHEET), SHEET) : file, SHEET);
    const meta = root.at('meta').optional ?? new FileValue({}, root, 'meta');
    // The form for Phaser lists several pages in one file.
    const textures = root.at('textures').optional?.items(MAX_PAGES, 'pages');
    if (textures) for (const texture of textures) this.readPage(texture.at('frames'), texture);
    else this.readPage(root.at('frames'), meta);
    this.readAnimations(root.at('animations').optional);
    for (const tag of readTags(meta, this.frames)) this.animations.push(tag);
    this.slices = readSlices(meta);
    this.related = (meta.at('related_multi_packs').optional?.items(MAX_PAGES, 'pages') ?? []).map((name) =>
      name.text(),
    );
  }

  private readPage(frames: FileValue, meta: FileValue): void {
    const page = { image: meta.at('image').optional?.text(), scale: meta.at('scale').optional?.number(0.01, 100) ?? 1 };
    const entries = frames.members(MAX_FRAMES, 'frames');
    if (this.frames.length + entries.length > MAX_FRAMES) throw overLimit(SHEET, MAX_FRAMES, 'frames');
    this.pages.push(page);
    for (const entry of entries) this.frames.push(readFrame(entry, page));
  }

  /** An animation lists its frames by name, and they may be in another file. */
  private readAnimations(animations: FileValue | undefined): void {
    const things = 'frames in its animations';
    let count = 0;
    for (const animation of animations?.members(MAX_FRAMES, 'animations') ?? []) {
      const frames = animation.items(MAX_ANIMATION_FRAMES, things).map((name) => name.text());
      count += frames.length;
      if (count > MAX_ANIMATION_FRAMES) throw overLimit(SHEET, MAX_ANIMATION_FRAMES, things);
      this.animations.push({ name: `${animation.key}`, frames, loop: true });
    }
  }
}
