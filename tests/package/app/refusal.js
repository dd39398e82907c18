// Prints what a refusal says and where it comes from.
import { BoxLayout } from 'troupe-engine';

try {
  new BoxLayout({ spacing: 'wide' });
} catch ({ message, stack }) {
  console.log(JSON.stringify({ message, frame: stack.split('\n')[1].replaceAll('\\', '/') }));
}
