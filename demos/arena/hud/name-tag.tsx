import { Text } from 'troupe-engine/react';
import type { Fighter } from '../rules/fighters.ts';
import { Above } from './above.tsx';
import { HealthBar } from './health-bar.tsx';
import { lettering } from './look.ts';

/** A monster's name and health, which follow it through the 3D scene. */
export function NameTag({ fighter }: { fighter: Fighter }) {
  const { color, radius } = fighter.kind;
  return (
    <Above fighter={fighter}>
      <Text {...lettering} fontSize="0.8em" text={fighter.name} />
      <HealthBar fighter={fighter} color={color} ems={[1.5 + 2.5 * radius, 0.35]} marginBottom="0.6em" />
    </Above>
  );
}
