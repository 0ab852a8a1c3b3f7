/** The input type after a check narrows the output from `Wide` to `Narrow`. If a conversion came between, it stays. */
export type Narrowed<Input, Wide, Narrow> = [Input] extends [Wide] ? Narrow : Input;
