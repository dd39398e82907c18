import * as THREE from 'three';
import { jewels, palette } from '../../shell/palette.ts';
import { ARENA_RADIUS } from '../rules/fighters.ts';

/** A floor of hexagonal tiles, which is lighter toward the middle. */
function createFloor(): THREE.InstancedMesh {
  const places: THREE.Vector3[] = [];
  for (let row = -9; row <= 9; row++) {
    for (let column = -9; column <= 9; column++) {
      const place = new THREE.Vector3(Math.sqrt(3) * (column + (row & 1) / 2), 0, 1.5 * row);
      if (place.length() < ARENA_RADIUS + 1.3) places.push(place);
    }
  }
  const tile = new THREE.CircleGeometry(0.95, 6, Math.PI / 2).rotateX(-Math.PI / 2);
  const floor = new THREE.InstancedMesh(tile, new THREE.MeshBasicMaterial(), places.length);
  for (const [index, place] of places.entries()) {
    const shade = 0.85 * (place.length() / ARENA_RADIUS) ** 0.7 + 0.14 * Math.sin(index * 12.9);
    floor.setMatrixAt(index, new THREE.Matrix4().setPosition(place));
    floor.setColorAt(
      index,
      new THREE.Color('#5462ad').lerp(new THREE.Color('#232854'), THREE.MathUtils.clamp(shade, 0, 1)),
    );
  }
  return floor;
}

/** The pillars around the rim, each with a crystal above it. */
function createPillars(): THREE.Mesh[] {
  const shaft = new THREE.CylinderGeometry(0.5, 0.7, 1.6, 6).translate(0, 0.8, 0);
  const crystal = new THREE.OctahedronGeometry(0.4).scale(1, 1.7, 1).translate(0, 2.5, 0);
  const stone = new THREE.MeshLambertMaterial({ color: '#4b5186', flatShading: true });
  return Array.from({ length: 12 }, (_, index) => {
    const color = jewels[index % jewels.length];
    const glow = new THREE.MeshLambertMaterial({ color, emissive: color, emissiveIntensity: 0.4, flatShading: true });
    const pillar = new THREE.Mesh(shaft, stone).add(new THREE.Mesh(crystal, glow));
    pillar.position.setFromCylindricalCoords(ARENA_RADIUS + 0.7, ((index + 0.5) * Math.PI) / 6, 0);
    return pillar;
  });
}

/** All that never moves. It has no textures and no shadow maps, so it runs without a graphics card too. */
export function createScenery(): THREE.Scene {
  const sun = new THREE.DirectionalLight('#fff1dc', 2.2);
  sun.position.set(-4, 9, 6);
  const scene = new THREE.Scene();
  scene.background = new THREE.Color(palette.ink);
  return scene.add(sun, new THREE.AmbientLight('#b9c2ff', 1.1), createFloor(), ...createPillars());
}
