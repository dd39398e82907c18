import * as THREE from 'three';
import { ARENA_RADIUS, type Fighter } from '../rules/fighters.ts';
import type { Game } from '../rules/game.ts';
import { Figure, heightOf } from './figure.ts';
import { createScenery } from './scenery.ts';
import { Spells } from './spells.ts';

const GROUND = new THREE.Plane(new THREE.Vector3(0, 1, 0));

/** Draws a game with three.js, and converts between its world and the canvas's CSS pixels. */
export class WorldView {
  readonly #renderer: THREE.WebGLRenderer;
  readonly #camera = new THREE.PerspectiveCamera(40, 1, 1, 100);
  readonly #spells = new Spells();
  readonly #scene = createScenery().add(this.#spells);
  readonly #figures = new Map<Fighter, Figure>();
  readonly #size = new THREE.Vector2();
  #drawnTime = Number.NaN;

  constructor(
    canvas: HTMLCanvasElement,
    readonly game: Game,
  ) {
    this.#renderer = new THREE.WebGLRenderer({ canvas, antialias: true });
    canvas.addEventListener('webglcontextrestored', () => this.#size.set(0, 0));
  }

  /** Draws a frame, unless neither the game's time nor the size has changed. */
  draw(width: number, height: number): void {
    const { game } = this;
    const isResized = width !== this.#size.x || height !== this.#size.y;
    if (!width || !height || (!isResized && game.time === this.#drawnTime)) return;
    if (isResized) {
      this.#size.set(width, height);
      this.#renderer.setDrawingBufferSize(width, height, Math.min(2, devicePixelRatio));
      this.#camera.aspect = width / height;
      this.#camera.updateProjectionMatrix();
    }
    this.#drawnTime = game.time;
    this.#aimCamera();
    this.#updateFigures();
    this.#spells.update(game);
    this.#renderer.render(this.#scene, this.#camera);
  }

  /** Where the top of a fighter's head is seen. */
  above(fighter: Fighter): { x: number; y: number } {
    const { x, y } = new THREE.Vector3(fighter.place.x, heightOf(fighter), fighter.place.y).project(this.#camera);
    return { x: ((1 + x) / 2) * this.#size.x, y: ((1 - y) / 2) * this.#size.y };
  }

  /** The place in the arena that is nearest to the ground seen at a point. */
  groundAt(x: number, y: number): THREE.Vector2 {
    const raycaster = new THREE.Raycaster();
    raycaster.setFromCamera(new THREE.Vector2((2 * x) / this.#size.x - 1, 1 - (2 * y) / this.#size.y), this.#camera);
    const point = raycaster.ray.intersectPlane(GROUND, new THREE.Vector3()) ?? new THREE.Vector3();
    return new THREE.Vector2(point.x, point.z).clampLength(0, ARENA_RADIUS - 1);
  }

  /** The camera follows the hero, from further away on a narrow screen. */
  #aimCamera(): void {
    const { x, y } = this.game.hero.place.clone().multiplyScalar(0.75);
    const distance = Math.max(19, 13.5 / this.#camera.aspect);
    this.#camera.position.set(x, distance, y + 0.9 * distance);
    this.#camera.lookAt(x, 0, y);
  }

  #updateFigures(): void {
    const fighters = new Set([this.game.hero, ...this.game.monsters]);
    for (const [fighter, figure] of this.#figures) {
      if (fighters.has(fighter)) continue;
      figure.retire();
      this.#figures.delete(fighter);
    }
    for (const fighter of fighters) {
      const figure = this.#figures.get(fighter) ?? new Figure(fighter);
      if (!figure.parent) this.#scene.add(figure);
      this.#figures.set(fighter, figure);
      figure.update(this.game.time);
    }
  }
}
