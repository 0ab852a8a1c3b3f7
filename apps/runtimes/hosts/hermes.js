// What React Native has and this build of Hermes lacks. Like React Native's own, the `URL` takes any text.
globalThis.URL = class {};

function at(index) {
  return this[index < 0 ? this.length + index : index];
}

for (const { prototype } of [Array, String]) Object.defineProperty(prototype, 'at', { value: at });
