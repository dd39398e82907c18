// A three.js scene with two HUDs: one in its own context, and one on a canvas above. Each button turns green at a click,
// and the scene turns yellow at a press that reaches it.
import { useState } from 'react';
import { createRoot as createDomRoot } from 'react-dom/client';
import { Color, PerspectiveCamera, Scene, WebGLRenderer } from 'three';
import { createStage } from 'troupe-engine';
import { Actor, createRoot, Stage } from 'troupe-engine/react';

function Button({ x }: { x: number }) {
  const [color, setColor] = useState('red');
  return <Actor x={x} width={100} height={100} backgroundColor={color} onClicked={() => setColor('lime')} />;
}

const canvas = document.querySelector('canvas') as HTMLCanvasElement;
const renderer = new WebGLRenderer({ canvas });
Object.assign(canvas.style, { position: 'fixed', inset: 0 });
renderer.setSize(innerWidth, innerHeight);
const scene = Object.assign(new Scene(), { background: new Color('blue') });
const camera = new PerspectiveCamera();
canvas.addEventListener('pointerdown', () => scene.background.set('yellow'));

const shared = await createStage({ gl: renderer.getContext(), clock: 'manual' });
createRoot(shared).render(<Button x={0} />);
renderer.setAnimationLoop(() => {
  renderer.render(scene, camera);
  shared.tick(16);
  renderer.resetState();
});

createDomRoot(document.body.appendChild(document.createElement('div'))).render(
  <Stage passThrough style={{ position: 'fixed', inset: 0 }}>
    <Button x={100} />
  </Stage>,
);

Object.assign(window, { snapshot: async () => [...new Uint8Array(await (await shared.snapshot()).arrayBuffer())] });
