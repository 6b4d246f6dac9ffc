/** Loads a compiler with the caller's `require`, and says what to type if it is not installed. */
export function loadPeer<T>(require: (name: string) => unknown, name: string): T {
  try {
    return require(name) as T;
  } catch (error) {
    // The compiler may be there and miss a module of its own, which is another problem.
    if (!String(error).includes(`Cannot find module '${name}'`)) throw error;
    throw new Error(`cachedprop: ${name} is not installed. Run: npm install --save-dev ${name}`);
  }
}
