import { type ReactNode, useRef } from 'react';
import type * as troupe from 'troupe-engine';
import { Actor, BoxLayout, useFrame } from 'troupe-engine/react';
import type { Fighter } from '../rules/fighters.ts';
import { useArena } from './context.ts';

/** A column that stands on a fighter's head. It moves through its ref, so no frame makes React render. */
export function Above({ fighter, zIndex, children }: { fighter: Fighter; zIndex?: number; children: ReactNode }) {
  const { view } = useArena();
  const ref = useRef<troupe.Actor>(null);
  useFrame(() => {
    const column = ref.current;
    const { x, y } = view.above(fighter);
    // What is lower on the screen is nearer, and is painted later.
    column?.set({ translationX: x - column.width / 2, translationY: y - column.height, zIndex: zIndex ?? y });
  });
  return (
    <Actor ref={ref} exit={{ opacity: 0, transition: { duration: 300, easing: 'ease-in' } }}>
      <BoxLayout orientation="vertical" spacing={2} />
      {children}
    </Actor>
  );
}
