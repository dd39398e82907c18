import { Text, useStage } from 'troupe-engine/react';
import { palette } from '../../shell/palette.ts';
import { HERO } from '../rules/fighters.ts';
import type { Hit } from '../rules/game.ts';
import { Above } from './above.tsx';
import { lettering } from './look.ts';

const OVER_ALL_TAGS = 100_000;

/** A number that springs out of whoever was hit when it is mounted, and floats off when it is unmounted. */
export function DamageNumber({ hit: { target, amount, ordinal } }: { hit: Hit }) {
  const lossColor = target.kind === HERO ? palette.ruby : '#ffe08a';
  const stage = useStage();
  return (
    <Above fighter={target} zIndex={OVER_ALL_TAGS}>
      <Text
        {...lettering}
        text={amount > 0 ? `+${amount}` : `${-amount}`}
        color={amount > 0 ? palette.emerald : lossColor}
        fontSize={Math.abs(amount) > 20 ? '2.1em' : '1.4em'}
        outline={{ width: 3, color: palette.ink }}
        pivot={[0.5, 0.5]}
        marginBottom="2em"
        // Numbers go left and right in turn, so that two do not cover each other.
        translationX={(ordinal % 2 ? 1.3 : -1.3) * stage.fontSize}
        enter={{
          scale: 0.3,
          translationX: 0,
          translationY: 40,
          transition: { duration: 300, easing: 'ease-out-back' },
        }}
        exit={{ translationY: -30, transition: { duration: 300 } }}
      />
    </Above>
  );
}
