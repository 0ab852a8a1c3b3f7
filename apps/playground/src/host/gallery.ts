/** An entry of the gallery, whose files are `gallery/NAME.playground.*`. */
export interface Example {
  readonly name: string;
  readonly label: string;
  readonly description: string;
  readonly detail: string;
}

export const GALLERY: readonly Example[] = [
  { name: 'fluent', label: 'Fluent', description: 'JSON', detail: 'Chains: k.string().trim().email()' },
  { name: 'sugar', label: 'Sugar', description: 'JSON', detail: 'Operators: isInt().and(isGte(1))' },
  { name: 'rules', label: 'Rules', description: 'TOML', detail: 'Rule lists: string([minLength(3)])' },
  { name: 'class', label: 'Class', description: 'YAML', detail: 'Classes: class User extends MapSchema' },
  { name: 'variant', label: 'Variant', description: 'JSON', detail: "Tagged unions: tagged('type', { … })" },
  { name: 'mixed', label: 'Mixed flavours', description: 'YAML', detail: 'Every flavour nested in one schema' },
  {
    name: 'edits',
    label: 'Edits across flavours',
    description: 'JSON',
    detail: 'k.from, MapSchema.from, omit and extend',
  },
  {
    name: 'checks',
    label: 'Rarer checks',
    description: 'YAML',
    detail: '@kit/checks in each flavour: iban(), atLeastOneOf',
  },
  { name: 'async', label: 'Async', description: 'JSON', detail: 'A look-up that runs once the cheap checks pass' },
  { name: 'imported', label: 'Imported JSON Schema', description: 'YAML', detail: 'fromJsonSchema(document)' },
  { name: 'codec', label: 'Codec', description: 'JSON', detail: 'From the wire to dates and bigints, and back' },
  { name: 'structured', label: 'Structured output', description: 'JSON', detail: "A language model's reply" },
];
