// Shows a texture of the renderer that owns the context. The GPU copies it to a page of the atlas in each frame, which
// converts its colours and its row order, and leaves the owner's texture and its parameters alone.
import { TroupeError } from '../../../base/error.ts';
import { Dirty } from '../../../components/dirty.ts';
import type { World } from '../../../components/world/world.ts';
import type { ContentQuadSource } from '../../../systems/batch/content-quads.ts';
import type { Region, Regions } from '../../../systems/render/atlas/region.ts';
import { claimContext } from '../../../systems/render/context-state.ts';
import { convert } from '../../../systems/render/conversion.ts';
import type { Gpu } from '../../../systems/render/gpu.ts';
import { display } from '../../../systems/render/renderer.ts';
import { enableSystems } from '../../frame.ts';
import { defineProperties } from '../../objects/property.ts';
import type { Notifications } from '../../objects/property-object.ts';
import { kindOf } from '../../values/options.ts';
import { booleanType, enumType, numberType, testedType } from '../../values/value-type.ts';
import type { Binding } from './binding.ts';
import { fit, type Size } from './fit.ts';
import { FittedContent, type FittedOptions, type FittedProps } from './fitted-content.ts';

interface TextureProps {
  /**
   * A 2D texture of the stage's context, or a function that gives one. The function is called in each frame, so it suits a
   * texture that its owner makes late, or makes again.
   * @default null
   */
  texture: WebGLTexture | (() => WebGLTexture | null | undefined) | null;
  /**
   * The texture's width in pixels, which WebGL cannot tell. It is also the content's natural width.
   * @default 0
   */
  width: number;
  /**
   * The texture's height in pixels.
   * @default 0
   */
  height: number;
  /**
   * Whether the texture's first row is its bottom one, as it is in what WebGL has rendered.
   * @default true
   */
  flipY: boolean;
  /**
   * What a shader reads from it. It is `'linear'` for a texture in an sRGB format, and for the render targets of three.js.
   * @default 'srgb'
   */
  colorSpace: 'srgb' | 'linear';
  /**
   * Whether its colours have been multiplied by its alpha.
   * @default true
   */
  premultipliedAlpha: boolean;
}

/** What `new TextureContent` and its `set` take. */
export interface TextureContentProps extends FittedOptions, Partial<TextureProps> {}

/** The longest side of a texture that is shown. */
const MAX_SIDE = 8192;

/** What a stage knows of one of its texture contents. */
interface TextureUse {
  region?: Region | undefined;
  /** The last texture that was checked, and whether it is one of the stage's context. */
  checked?: WebGLTexture;
  isValid?: boolean;
}

/** The framebuffer through which textures are copied. */
const copyFramebuffer = (gpu: Gpu) => gpu.create('Framebuffer');

/** The texture that a content has now, if that is one of this context. */
function currentTexture(gpu: Gpu, { content, world }: Binding, use: TextureUse): WebGLTexture | undefined {
  const { texture: given } = content as TextureContent;
  const texture = typeof given === 'function' ? given() : given;
  // The function may have had its renderer upload the texture.
  if (texture !== given) claimContext(gpu);
  if (texture && texture !== use.checked) {
    use.checked = texture;
    use.isValid = kindOf(texture) === 'WebGLTexture' && gpu.gl.isTexture(texture);
    const reason = "its texture is not a live WebGLTexture of the stage's context.";
    if (!use.isValid) world.report(new TroupeError('invalid-value', `${content}: ${reason}`));
  }
  return texture && use.isValid ? texture : undefined;
}

function copyTexture(gpu: Gpu, binding: Binding, use: TextureUse, { page }: Region): void {
  const { gl } = gpu;
  const { flipY, colorSpace, premultipliedAlpha: premultiplied } = binding.content as TextureContent;
  const foreign = currentTexture(gpu, binding, use);
  const copy = page.texture(gpu);
  const framebuffer = gpu.resource(copyFramebuffer);
  const [width, height] = [page.format.width, page.format.height].map((side) => Math.min(side, gpu.maxTextureSize));
  gl.bindFramebuffer(gl.FRAMEBUFFER, framebuffer);
  gl.framebufferTexture2D(gl.FRAMEBUFFER, gl.COLOR_ATTACHMENT0, gl.TEXTURE_2D, copy, 0);
  gl.disable(gl.SCISSOR_TEST);
  if (!foreign) gl.clearBufferfv(gl.COLOR, 0, [0, 0, 0, 0]);
  else convert(gpu, framebuffer, width, height, { foreign, flipY, premultiplied, linear: colorSpace === 'linear' });
  gl.framebufferTexture2D(gl.FRAMEBUFFER, gl.COLOR_ATTACHMENT0, gl.TEXTURE_2D, null, 0);
  gl.bindTexture(gl.TEXTURE_2D, copy);
  if (page.format.minFilter === 'trilinear') gl.generateMipmap(gl.TEXTURE_2D);
  gpu.forgetState();
}

/** A stage's texture contents, by their bindings. */
function textureUses(world: World): Map<Binding, TextureUse> {
  const uses = new Map<Binding, TextureUse>();
  const state = world.resource(display);
  enableSystems(world, { refreshHostTextures });
  state.copyTextures = (gpu) => {
    for (const [binding, use] of uses) {
      try {
        if (use.region?.placed && use.region.shown) copyTexture(gpu, binding, use, use.region);
      } catch (error) {
        world.report(error);
      }
    }
  };
  return uses;
}

/** Counts every shown texture as changed, since its owner may have drawn on it. */
function refreshHostTextures(world: World): void {
  const uses = world.resource(textureUses);
  for (const [binding, { region }] of uses) {
    if (!binding.inUse) uses.delete(binding);
    else if (region?.shown) binding.invalidate(Dirty.content);
  }
}

export interface TextureContent extends FittedContent<Notifications<FittedProps & TextureProps>>, TextureProps {}

/**
 * A live view of a texture of the renderer whose context the stage draws in, such as a minimap.
 *
 * @example
 * const minimap = new TextureContent({ texture, width: 256, height: 256 });
 * new Actor(stage, { content: minimap, width: 128, height: 128, cornerRadius: 64 });
 */
export class TextureContent extends FittedContent<Notifications<FittedProps & TextureProps>> {
  /** @internal */
  static override $className = 'TextureContent';

  static {
    const changed = (content: TextureContent) => content.$queueRedraw();
    const side = {
      type: numberType({ min: 0, max: MAX_SIDE }),
      initial: 0,
      changed: (content: TextureContent) => content.$queueRelayout(),
    };
    const isTexture = (value: unknown) => value === null || /^(WebGLTexture|Function)$/.test(kindOf(value));
    defineProperties<TextureContent>(TextureContent, {
      texture: { type: testedType('texture', 'a WebGLTexture, a function or null', isTexture), initial: null, changed },
      width: side,
      height: side,
      flipY: { type: booleanType, initial: true, changed },
      colorSpace: { type: enumType(['srgb', 'linear']), initial: 'srgb', changed },
      premultipliedAlpha: { type: booleanType, initial: true, changed },
    });
  }

  /** Its copy on each stage. */
  private readonly $regions: Regions = new Map();

  constructor(props: TextureContentProps = {}) {
    super();
    this.set(props);
  }

  /** Sets several properties. If one of them is refused, none changes. */
  override set(props: TextureContentProps): this {
    return super.set(props);
  }

  /** @internal */
  $ownSize(): Size {
    return [this.width, this.height];
  }

  /** @internal */
  $createSource(binding: Binding): ContentQuadSource {
    const { world } = binding;
    const use: TextureUse = {};
    let hasReported = false;
    return (boxWidth, boxHeight) => {
      const { canvas, isGuest } = world.resource(display);
      const [width, height] = this.$ownSize().map(Math.ceil);
      if (canvas && !hasReported && (!isGuest || (this.texture && !(width && height)))) {
        const reason = isGuest ? "the texture's width and height" : 'a stage that was made with the gl option';
        world.report(new TroupeError(isGuest ? 'invalid-value' : 'unsupported', `${this} needs ${reason}.`));
        hasReported = true;
      }
      if (!isGuest || !width || !height || !boxWidth || !boxHeight) return [];
      const source = { width, height, streams: true };
      use.region = binding.renew(() => this.$hold(binding, this.$regions, `${width} ${height}`, source));
      world.resource(textureUses).set(binding, use);
      return fit(this, use.region, [boxWidth, boxHeight], this.$ownSize());
    };
  }
}
