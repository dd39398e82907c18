// Tells when the fonts of a document or a worker have changed. No one event does: WebKit never sends `loadingdone`, and
// no browser sends it for a font that is added after it has loaded.

/** The event that this file sends to a set of fonts when one of its faces has loaded. */
const FACE_LOADED = 'troupe-face-loaded';

/** The faces whose loading is awaited. A face may never load, so its promise must not hold on to any stage. */
const awaited = new WeakSet<FontFace>();

/** Each face of a set, and whether it has loaded. */
function loadStates(fonts: FontFaceSet): Map<FontFace, boolean> {
  const faces = new Map<FontFace, boolean>();
  fonts.forEach((face) => {
    faces.set(face, face.status === 'loaded');
    if (face.status === 'loaded' || face.status === 'error' || awaited.has(face)) return;
    awaited.add(face);
    face.loaded.then(
      () => fonts.dispatchEvent(new Event(FACE_LOADED)),
      // A font that fails leaves its fallback.
      () => {},
    );
  });
  return faces;
}

/** Calls `onChange` when a set of fonts gains or loses a face, and when one of its faces has loaded. */
export class FontWatch {
  private faces: Map<FontFace, boolean>;
  private size: number;
  private stopped = false;

  constructor(
    private readonly fonts: FontFaceSet,
    private readonly onChange: () => void,
  ) {
    this.faces = loadStates(fonts);
    this.size = fonts.size;
    for (const type of ['loadingdone', FACE_LOADED]) fonts.addEventListener(type, this.compare);
  }

  /** Compares every face with what was last seen. */
  readonly compare = (): void => {
    if (this.stopped) return;
    const [before, now] = [this.faces, loadStates(this.fonts)];
    this.faces = now;
    this.size = this.fonts.size;
    if (before.size !== now.size || [...now].some(([face, loaded]) => before.get(face) !== loaded)) this.onChange();
  };

  /** Compares the number of faces alone, which is cheap enough for every frame. */
  compareSize(): void {
    if (this.fonts.size !== this.size) this.compare();
  }

  /** Fetches the faces of a CSS font. Not every browser fetches those of a style sheet for a canvas alone. */
  load(font: string): void {
    this.fonts.load(font).catch(() => {});
  }

  stop(): void {
    this.stopped = true;
    for (const type of ['loadingdone', FACE_LOADED]) this.fonts.removeEventListener(type, this.compare);
  }
}
