import { TroupeError, wrongValue } from '../../../base/error.ts';
import { filterProgram, PASS_THROUGH, runFilter } from '../../../systems/render/filters.ts';
import type { EffectPass } from '../../../systems/render/layer.ts';
import { display } from '../../../systems/render/renderer.ts';
import type { Actor } from '../../core/handles.ts';
import { defineProperties, type Property } from '../../objects/property.ts';
import type { Notifications } from '../../objects/property-object.ts';
import { requireRecord } from '../../values/options.ts';
import { numberType, stringType, vectorType } from '../../values/value-type.ts';
import { Observable } from '../animation/index.ts';
import { Effect, type EffectProps } from './effect.ts';

/** Uniforms by name: a number for a float, an int or a bool, and an array for a vector, a matrix or an array. */
export type UniformValues = Record<string, number | readonly number[]>;

/** The properties of a {@link ShaderEffect}. */
export interface ShaderEffectProps {
  /**
   * GLSL ES 3.00 that defines `vec4 effect(vec2 uv)`: the premultiplied colour at `uv`, which runs from 0 to 1 over the
   * actor's allocation. It can use `actor(uv)`, the actor's own colour; `actorSize`; and `pixelSize`, in `uv`.
   * @default a shader that leaves the actor as it is
   */
  source: string;
}

const UNIFORM_NAME = /^[a-zA-Z]\w*$/;

/**
 * The object behind `ShaderEffect.uniforms`. Each uniform is a declared property, so it can be observed and animated.
 */
class Uniforms<Values> extends Observable<Notifications<Values>> {
  constructor(
    private readonly $effect: Effect,
    values: UniformValues,
  ) {
    super();
    requireRecord(values, $effect);
    for (const [name, value] of Object.entries(values)) {
      if (!UNIFORM_NAME.test(name) || name in this) {
        throw wrongValue($effect, "a uniform's name", 'an unused identifier', name);
      }
      const type = typeof value === 'object' && value?.length ? vectorType('vector', value.length) : numberType();
      defineProperties<Uniforms<Values>>({ prototype: this }, { [name]: { type } });
    }
    this.set(values);
  }

  /** @internal */
  override $written(property: Property, before: unknown): void {
    this.$effect.queueRedraw();
    super.$written(property, before);
  }

  /** @internal */
  override $animationHost(): Actor | undefined {
    return this.$effect.$animationHost();
  }

  override toString(): string {
    return `The uniforms of ${this.$effect}`;
  }
}

/** Turns the GLSL compiler's log into an error that names the effect and the faulty lines. */
function compileError(effect: Effect, cause: unknown): TroupeError {
  const lines = Array.from(`${cause}`.matchAll(/ERROR: \d+:(\d+):(.*)/g), ([, line, what]) => `line ${line}:${what}`);
  const why = lines.join('\n') || 'It must define vec4 effect(vec2 uv).';
  return new TroupeError('shader', `${effect} did not compile. ${why}`, { cause });
}

/**
 * Compiles a source and throws if it is invalid. It does nothing without an actor on a stage that has a WebGL context.
 */
function compile(effect: Effect, actor: Actor | null, source: string): void {
  const gpu = actor?.$world.resource(display).gpu;
  try {
    if (gpu) filterProgram(gpu, source);
  } catch (error) {
    if (!gpu?.gl.isContextLost()) throw compileError(effect, error);
  }
}

export interface ShaderEffect<Values extends UniformValues = UniformValues>
  extends Effect<ShaderEffectProps>,
    ShaderEffectProps {
  /** The uniforms that were passed to the constructor. Each can be assigned, observed and animated. */
  readonly uniforms: Observable<Notifications<Values>> & Values;
}

/**
 * Paints an actor through your own fragment shader. A source that does not compile is refused, with the faulty line.
 *
 * @example
 * const fade = new ShaderEffect({
 *   source: 'uniform float amount; vec4 effect(vec2 uv) { return actor(uv) * mix(1.0, uv.x, amount); }',
 *   uniforms: { amount: 0 },
 * });
 * card.addEffect(fade).uniforms.animate({ amount: 1 });
 */
export class ShaderEffect<Values extends UniformValues = UniformValues> extends Effect<ShaderEffectProps> {
  /** @internal */
  static override $className = 'ShaderEffect';

  static {
    defineProperties<ShaderEffect>(ShaderEffect, {
      source: {
        type: stringType,
        initial: PASS_THROUGH,
        check: (effect, source: string) => compile(effect, effect.actor, source),
      },
    });
  }

  /**
   * The last source that failed during a frame. It is skipped from then on, so that its error is reported only once.
   */
  private $failedSource: string | undefined;

  constructor(props: Partial<EffectProps & ShaderEffectProps> & { uniforms?: Values } = {}) {
    requireRecord(props as unknown, 'ShaderEffect');
    const { uniforms = {}, ...rest } = props;
    super(rest);
    Object.defineProperty(this, 'uniforms', { value: new Uniforms(this, uniforms) });
  }

  /** @internal */
  override $checkOwner(actor: Actor): void {
    super.$checkOwner(actor);
    compile(this, actor, this.source);
  }

  /** @internal */
  override $pass(): EffectPass {
    return {
      overhang: this.$overhangPixels,
      filter: (gpu, image, area, entity) => {
        const { source, actor } = this;
        if (!actor || source === this.$failedSource) return image;
        const { width, height } = actor.$world.Allocation;
        const uniforms = Object.fromEntries(
          [...(this.uniforms.$properties?.keys() ?? [])].map((name) => [name, this.uniforms[name]]),
        );
        try {
          return runFilter(gpu, image, {
            source,
            uniforms,
            area,
            scale: image.scale,
            size: [width[entity], height[entity]],
          });
        } catch (error) {
          if (!gpu.gl.isContextLost()) {
            this.$failedSource = source;
            this.$report(compileError(this, error));
          }
          return image;
        }
      },
    };
  }
}
