import * as THREE from 'three';
import { type Fighter, HERO } from '../rules/fighters.ts';

// Every figure shares these, and is scaled to its fighter's radius.
const blob = new THREE.IcosahedronGeometry(1, 1).translate(0, 0.9, 0);
const robe = new THREE.ConeGeometry(1, 2, 7).translate(0, 1, 0);
const head = new THREE.IcosahedronGeometry(0.62, 1).translate(0, 2, 0);
const hat = new THREE.ConeGeometry(0.75, 1.3, 7).rotateX(-0.35).translate(0, 2.95, -0.3);
const horn = new THREE.ConeGeometry(0.2, 0.7, 5);
const eye = new THREE.IcosahedronGeometry(0.14);
const disc = new THREE.CircleGeometry(1.2, 16).rotateX(-Math.PI / 2).translate(0, 0.03, 0);
const ivory = new THREE.MeshLambertMaterial({ color: '#ffe9cf', flatShading: true });
const dark = new THREE.MeshBasicMaterial({ color: '#14101f' });
const shade = new THREE.MeshBasicMaterial({ color: 'black', transparent: true, opacity: 0.35 });

/** How tall a fighter's figure is, in metres. */
export const heightOf = ({ kind }: Fighter): number => kind.radius * (kind === HERO ? 3.6 : 2.2);

/** A left and a right one of a part. */
const pair = (geometry: THREE.BufferGeometry, material: THREE.Material, x: number, y: number, z: number) =>
  [-x, x].map((side) => new THREE.Mesh(geometry, material).translateX(side).translateY(y).translateZ(z));

/** A fighter in the 3D scene. */
export class Figure extends THREE.Group {
  readonly #body = new THREE.Group();
  readonly #skin: THREE.MeshLambertMaterial;

  constructor(readonly fighter: Fighter) {
    super();
    const { kind } = fighter;
    const skin = new THREE.MeshLambertMaterial({ color: kind.color, flatShading: true });
    if (kind === HERO) {
      this.#body.add(new THREE.Mesh(robe, skin), new THREE.Mesh(head, ivory), new THREE.Mesh(hat, skin));
      this.#body.add(...pair(eye, dark, 0.24, 2.1, 0.52));
    } else {
      this.#body.add(new THREE.Mesh(blob, skin), ...pair(eye, dark, 0.33, 1.3, 0.84));
      this.#body.add(...pair(horn, ivory, 0.5, 1.9, 0.1));
    }
    this.#skin = skin;
    this.add(this.#body, new THREE.Mesh(disc, shade)).scale.setScalar(kind.radius);
  }

  /** Stands where its fighter is, hops, and flashes after a hit. */
  update(time: number): void {
    const { id, place, facing, hurtAt, kind } = this.fighter;
    this.position.set(place.x, 0, place.y);
    this.#body.rotation.y = Math.atan2(facing.x, facing.y);
    this.#body.position.y = (kind === HERO ? 0.1 : 0.35) * Math.abs(Math.sin(id + 5 * time));
    this.#skin.emissive.setScalar(Math.max(0, 0.6 - 4 * (time - hurtAt)));
  }

  /** Leaves the scene for good. */
  retire(): void {
    this.removeFromParent();
    this.#skin.dispose();
  }
}
