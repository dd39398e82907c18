import { useRef } from 'react';
import { Vector2 } from 'three';
import type * as troupe from 'troupe-engine';
import { Ellipse, useFrame, useStage } from 'troupe-engine/react';
import { palette } from '../../shell/palette.ts';
import { ARENA_RADIUS, type Fighter, HERO } from '../rules/fighters.ts';
import { useArena } from './context.ts';
import { RIM } from './look.ts';

/** The map's radius, in ems. */
const RADIUS = 4;

function Dot({ fighter }: { fighter: Fighter }) {
  const stage = useStage();
  const ref = useRef<troupe.Ellipse>(null);
  const { place, kind } = fighter;
  const size = 0.25 + 0.45 * kind.radius;
  const toPixels = (metres: number) => stage.fontSize * (RADIUS * (1 + metres / ARENA_RADIUS) - size / 2);
  useFrame(() => ref.current?.set({ translationX: toPixels(place.x), translationY: toPixels(place.y) }));
  return (
    <Ellipse
      ref={ref}
      width={`${size}em`}
      height={`${size}em`}
      fill={kind.color}
      stroke={kind === HERO ? palette.text : null}
      strokeWidth={2}
      pivot={[0.5, 0.5]}
      exit={{ scale: 3, opacity: 0, transition: { duration: 400 } }}
    />
  );
}

/** The arena from above. A press on it sends the hero there. */
export function Minimap(props: troupe.ActorProps) {
  const { game } = useArena();
  const ref = useRef<troupe.Ellipse>(null);
  function walkTo({ stageX, stageY }: { stageX: number; stageY: number }): void {
    const map = ref.current;
    const point = map?.stageToLocal(stageX, stageY);
    if (!map || !point) return;
    const place = new Vector2(point.x, point.y).divideScalar(map.width / 2).subScalar(1);
    game.walkTo(place.multiplyScalar(ARENA_RADIUS).clampLength(0, ARENA_RADIUS - 1));
  }
  return (
    <Ellipse
      {...props}
      ref={ref}
      width={`${2 * RADIUS}em`}
      height={`${2 * RADIUS}em`}
      fill="radial-gradient(closest-side, #2c3260f0, #12142af0)"
      stroke={RIM}
      strokeWidth={2}
      cursor="pointer"
      onPointerDown={walkTo}
    >
      {[...game.monsters, game.hero].map((fighter) => (
        <Dot key={fighter.id} fighter={fighter} />
      ))}
    </Ellipse>
  );
}
