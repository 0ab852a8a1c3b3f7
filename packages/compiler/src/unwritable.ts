/** Says why a schema cannot stand alone. Its message follows the schema's name: "calls a function of yours". */
export class Unwritable extends Error {}
