/** `HTTPConfig` gives `httpConfig`. */
function lowerFirstWord(name: string): string {
  return name.replace(/^\p{Lu}+(?=\p{Lu}\p{Ll}{2})|^\p{Lu}+/u, (word) => word.toLowerCase());
}

export function schemaName(typeName: string): string {
  return `${lowerFirstWord(typeName)}Schema`;
}

export function toDataName(typeName: string): string {
  return `${lowerFirstWord(typeName)}ToData`;
}

export function dataTypeName(typeName: string): string {
  return `${typeName}Data`;
}
