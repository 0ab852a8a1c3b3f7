export { arbitrary, type ArbitraryOptions } from './arbitrary.js';
export { sample, type SampleOptions } from './sample.js';
