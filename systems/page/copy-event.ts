/**
 * A new event of the same class, with the same fields and the same time. A copy would otherwise have the time at which
 * it was made, and on a busy page that spoils the speed of a fling.
 */
export function copyEvent(event: Event, type = event.type, bubbles = event.bubbles): Event {
  // An event has the fields that its constructor asks for.
  const fields = new Proxy(event, { get: (_, name) => (name === 'bubbles' ? bubbles : Reflect.get(event, name)) });
  const copy = new (event.constructor as typeof Event)(type, fields);
  return Object.defineProperty(copy, 'timeStamp', { value: event.timeStamp });
}
