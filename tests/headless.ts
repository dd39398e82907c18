import { createStage, TroupeError } from 'troupe-engine';
import { expect, onTestFinished } from 'vitest';

/**
 * A headless stage that is destroyed with the test. An exception in a listener fails the test, unless the test takes it
 * out of `stage.errors`.
 */
export async function headless(options = {}) {
  const stage = await createStage({ width: 640, height: 480, ...options });
  const errors = [];
  stage.$world.report = (error) => errors.push(error);
  onTestFinished(() => {
    stage.destroy();
    expect(errors).toEqual([]);
  });
  return Object.assign(stage, { errors });
}

/** Asserts that a call throws a TroupeError with this code, whose message has each of these parts. */
export function expectRefusal(call, code, ...parts) {
  let error = null;
  try {
    call();
  } catch (thrown) {
    error = thrown;
  }
  expect(error).toBeInstanceOf(TroupeError);
  expect(error.code).toBe(code);
  for (const part of parts) expect(error.message).toContain(part);
}
