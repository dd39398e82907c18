import { StrictMode } from 'react';
import { createRoot } from 'react-dom/client';
import { BoxLayout } from 'troupe-engine';
import { Stage } from 'troupe-engine/react';
import { Hand } from './hand.tsx';

createRoot(document.getElementById('root') as HTMLElement).render(
  <StrictMode>
    <Stage ref={(stage) => void Object.assign(window, { stage })} style={{ height: 300 }} layout={new BoxLayout()}>
      <Hand />
    </Stage>
  </StrictMode>,
);
