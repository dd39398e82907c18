import { useState } from 'react';
import { Actor, Text } from 'troupe-engine/react';

export function Hand() {
  const [cards, setCards] = useState(['Fire', 'Frost', 'Storm']);
  return cards.map((card) => (
    <Actor
      key={card}
      width={120}
      height={160}
      backgroundColor="red"
      transition={{ duration: 50 }}
      exit={{ opacity: 0 }}
      onClicked={() => setCards(cards.filter((other) => other !== card))}
    >
      <Text text={card} />
    </Actor>
  ));
}
