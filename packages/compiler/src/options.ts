/** Options of `compile`. */
export interface CompileOptions {
  /**
   * How the output imports the module that exports the schemas, such as `'./schemas.js'`. It takes its types from
   * there, and every schema that cannot stand alone. Without it, such a schema is a `SchemaError`.
   */
  readonly from?: string | undefined;
  /** The default is `'typescript'`. `'javascript'` is an ES module too. */
  readonly language?: 'typescript' | 'javascript' | 'commonjs' | undefined;
  /** The names of schemas that the module also exports as types. */
  readonly types?: readonly string[] | undefined;
  /** Where the type `Schema` comes from, without `from`. The default is `'@kit/core'`. */
  readonly core?: string | undefined;
}
