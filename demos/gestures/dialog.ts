import { Actor, BinLayout, BoxLayout, type Stage } from 'troupe-engine';
import { Button } from 'troupe-engine/widgets';
import { palette } from '../shell/index.ts';
import { fill, label } from './parts.ts';

/** Asks a question in a modal dialog, and calls `onYes` if the user agrees. */
export function confirm(stage: Stage, question: string, onYes: () => void): void {
  // The backdrop takes the pointer, and the scope holds the focus.
  const backdrop = new Actor(stage, { ...fill, layout: new BinLayout(), backgroundColor: '#000b', reactive: true });
  const dialog = new Actor(backdrop, {
    layout: new BoxLayout({ orientation: 'vertical' }),
    backgroundColor: palette.surface,
    cornerRadius: 14,
    role: 'alertdialog',
    accessibleName: question,
    focusScope: true,
  });
  label(dialog, question).margin = [24, 24, 0];
  const answers = new Actor(dialog, { layout: new BoxLayout({ spacing: 12 }), margin: 24 });
  new Button(answers, { text: 'Cancel' }).on('clicked', () => backdrop.destroy());
  new Button(answers, { text: 'Yes' }).on('clicked', () => {
    backdrop.destroy();
    onYes();
  });
  dialog.on('keydown', ({ key }) => key === 'Escape' && backdrop.destroy());
}
