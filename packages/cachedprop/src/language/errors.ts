export function refuse(place: string, problem: string): never {
  throw new TypeError(`cachedprop: ${place}: ${problem}`);
}

export const TURN_ON_PLUGIN =
  'Add @cachedprop/unplugin, @cachedprop/babel-plugin or @cachedprop/swc to your build.';
