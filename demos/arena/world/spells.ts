import * as THREE from 'three';
import { palette } from '../../shell/palette.ts';
import { ABILITIES } from '../rules/abilities.ts';
import type { Game } from '../rules/game.ts';

const MAX_BOLTS = 8;
/** For how long an ability's ring spreads, in seconds. */
const RING_LIFE = 0.45;

const createRing = (color: string) =>
  new THREE.Mesh(
    new THREE.RingGeometry(0.86, 1, 40).rotateX(-Math.PI / 2),
    new THREE.MeshBasicMaterial({ color, transparent: true, depthWrite: false }),
  );

/** The hero's bolts, the rings of his abilities, and the mark to which he walks. */
export class Spells extends THREE.Group {
  readonly #rings = new Map(ABILITIES.map((ability) => [ability, createRing(ability.color)]));
  readonly #mark = createRing(palette.text);
  readonly #bolts = new THREE.InstancedMesh(
    new THREE.IcosahedronGeometry(0.2),
    new THREE.MeshBasicMaterial({ color: '#ffe9a8' }),
    MAX_BOLTS,
  );

  constructor() {
    super();
    this.#mark.scale.setScalar(0.45);
    this.#bolts.frustumCulled = false;
    this.add(...this.#rings.values(), this.#mark, this.#bolts);
  }

  update({ bolts, casts, destination, hero, time }: Game): void {
    this.#bolts.count = Math.min(bolts.length, MAX_BOLTS);
    for (const [index, { place }] of bolts.slice(0, MAX_BOLTS).entries()) {
      this.#bolts.setMatrixAt(index, new THREE.Matrix4().setPosition(place.x, 0.9, place.y));
    }
    this.#bolts.instanceMatrix.needsUpdate = true;

    this.#mark.visible = !!destination;
    if (destination) this.#mark.position.set(destination.x, 0.05, destination.y);

    for (const [ability, ring] of this.#rings) {
      const progress = (time - (casts.get(ability) ?? Number.NEGATIVE_INFINITY)) / RING_LIFE;
      ring.visible = progress < 1;
      if (!ring.visible) continue;
      ring.position.set(hero.place.x, 0.08, hero.place.y);
      ring.scale.setScalar(ability.reach * Math.sqrt(progress));
      ring.material.opacity = 1 - progress ** 2;
    }
  }
}
