// Only GSAP's core is loaded: plain properties need no plug-in, and tween fastest without one.
import { gsap } from 'gsap/gsap-core';

export { gsap };

/** Detaches GSAP from the browser's clock, and returns the function that advances its tweens by `ms`. */
export function takeGsapClock(): (ms: number) => void {
  gsap.ticker.remove(gsap.updateRoot);
  let time = gsap.globalTimeline.time() * 1000;
  return (ms) => {
    time += ms;
    gsap.updateRoot(time / 1000);
  };
}
