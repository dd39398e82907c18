// What the two ways of writing the surfaces in PixiJS have in common.
import { Container, Geometry, Mesh, PlaneGeometry, RenderTexture, Shader, Sprite, Texture } from 'pixi.js';
import { createPixi } from '../../pixi.ts';
import type { Contestant } from '../../scenario.ts';
import { BACK_COLOR, type Window, type Windows, windows } from './windows.ts';

/** Makes a window's mesh, and the function that bends it for a time. */
export type CreateSurface = (window: Window, texture: Texture, options: Windows) => [Container, (time: number) => void];

/** Builds the scene. Each window is drawn once into a texture. */
export async function createScene(
  options: Windows,
  canvas: HTMLCanvasElement,
  createSurface: CreateSurface,
): Promise<Contestant> {
  const { renderer, stage, render } = await createPixi(canvas);
  const benders = windows(options).map((window) => {
    const texture = RenderTexture.create({ width: window.box.width, height: window.box.height });
    const children = window.parts.map(
      ({ backgroundColor: tint, ...box }) => new Sprite({ texture: Texture.WHITE, tint, ...box }),
    );
    renderer.render({ container: new Container({ children }), target: texture });
    const [mesh, bend] = createSurface(window, texture, options);
    stage.addChild(mesh);
    return bend;
  });
  let time = 0;
  return {
    frame(ms) {
      time += ms;
      for (const bend of benders) bend(time);
      render();
    },
  };
}

/** A grid of texture coordinates, `aUV`. With `vertices`, each vertex also has those four numbers as `aVertex`. */
export function createGrid(side: number, vertices?: Float32Array): Geometry {
  const { uvs, indices } = new PlaneGeometry({ verticesX: side, verticesY: side });
  const attributes = { aUV: uvs, ...(vertices && { aVertex: vertices }) };
  return new Geometry({ attributes, indexBuffer: Uint16Array.from(indices) });
}

const FRAGMENT = `#version 300 es
precision highp float;
uniform sampler2D uTexture;
in vec2 vUV;
in float vBrightness;
out vec4 color;
void main() {
  const vec3 back = vec3(${BACK_COLOR.match(/\w\w/g).map((hex) => `0x${hex}`)}) / 255.0;
  vec3 front = texture(uTexture, vUV).rgb;
  color = vec4((gl_FrontFacing ? back : front) * vBrightness, 1);
}`;

/**
 * A mesh that is seen by Troupe's camera, since PixiJS has no z. `glsl` defines `vec4 bend()`, which gives a vertex's
 * x, y, z and brightness on the stage.
 */
export function createShadedMesh(
  { width, height, surface }: Windows,
  geometry: Geometry,
  texture: Texture,
  glsl: string,
  resources = {},
): Mesh<Geometry, Shader> {
  const vertex = `#version 300 es
in vec2 aUV;
out vec2 vUV;
out float vBrightness;
${glsl}
void main() {
  const vec2 centre = vec2(${width}, ${height}) / 2.0;
  vec4 vertex = bend();
  vUV = aUV;
  vBrightness = vertex.w;
  float w = 1.0 - vertex.z * tan(radians(30.0)) / centre.y;
  gl_Position = vec4((vertex.xy / centre - 1.0) * vec2(1, -1), -vertex.z / 100.0, w);
}`;
  const shader = Shader.from({
    gl: { vertex, fragment: FRAGMENT },
    resources: { uTexture: texture.source, ...resources },
  });
  const mesh = new Mesh({ geometry, shader });
  mesh.state.depthTest = surface !== 'wobbly';
  return mesh;
}
