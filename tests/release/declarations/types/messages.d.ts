interface Endpoint extends Pick<EventTarget, 'addEventListener' | 'removeEventListener'> {
  postMessage(message: unknown, transfer: Transferable[]): void;
  start?(): void;
}
export { Endpoint };